#include "core/placing/stacking.h"

#include "core/base/text.h"
#include "core/placing/block_facts.h"

namespace loam {
namespace {

std::optional<std::string> doubled_slab(const std::string& slab, bool is_clicked, Facing onto) {
    const std::string_view type = property_of(slab, "type");
    if (type == "double" || (is_clicked && onto != facing_along(1, type != "top"))) {
        return std::nullopt;
    }
    return with_property_unless(with_property(slab, "type", "double"), "waterlogged", "false", "false");
}

std::optional<std::string> counted_up(const NamedLook& block, bool is_clicked,
                                      const PlacementContext& context) {
    const java::Block* entry = catalogue_entry(block.name, context.version);
    for (const std::string_view key :
         {"layers", "candles", "pickles", "eggs", "flower_amount", "segment_amount"}) {
        const bool is_layers = key == "layers";
        if (entry != nullptr ? entry->property(key) != nullptr
                             : is_layers && block.look.form == Form::layers) {
            const std::int64_t count = parse_integer(property_of(block.name, key)).value_or(1);
            if (count < (is_layers ? 8 : 4) && !(is_layers && is_clicked && context.onto != Facing::pos_y)) {
                return with_property(block.name, key, std::to_string(count + 1));
            }
        }
    }
    return std::nullopt;
}

}  // namespace

std::optional<StackedBlock> stack_on_same(const BlockCatalog& catalog, std::string_view name,
                                          const PlacementContext& context) {
    for (const bool is_clicked : {true, false}) {
        const VoxelPos offset = is_clicked ? -normal_of(context.onto) : itself;
        const NamedLook& old = context.around(offset);
        if (base_name(old.name) != base_name(name) || is_luanti_node(name, catalog)) {
            continue;
        }
        const bool is_slab = old.look.form == Form::slab && property_of(name, "type") != "double" &&
                             (catalog.find(name) != nullptr || base_name(name).ends_with("_slab"));
        if (const std::optional<std::string> stacked = is_slab
                                                           ? doubled_slab(old.name, is_clicked, context.onto)
                                                           : counted_up(old, is_clicked, context)) {
            return StackedBlock{offset, *stacked};
        }
    }
    return std::nullopt;
}

}  // namespace loam
