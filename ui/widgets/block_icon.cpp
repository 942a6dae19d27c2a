#include "ui/widgets/block_icon.h"

#include "core/blocks/block_icon.h"
#include "core/blocks/block_name.h"
#include "core/blocks/luanti_node.h"

namespace loam {
namespace {

/// A fence or a wire by itself is only a post or a dot, so a bare name is shown with two arms.
std::string telling_state(const BlockCatalog& catalog, std::string_view name) {
    std::string state(name);
    const BlockEntry* entry = catalog.find_in_packs(name);
    if (entry == nullptr || base_name(name) != name || !entry->properties.contains("east")) {
        return state;
    }
    const std::vector<std::string>& values = entry->properties.at("east");
    for (const std::string_view arm : {"true", "low", "side"}) {
        if (std::ranges::count(values, arm) > 0) {
            state = with_property(with_property(state, "east", arm), "west", arm);
        }
    }
    return entry->properties.contains("power") ? with_property(state, "power", "15") : state;
}

}  // namespace

QImage block_image(const BlockCatalog& catalog, std::string_view name, int size) {
    // Stairs rise to the north, and the fronts of Luanti's nodes face south.
    const bool from_south =
        catalog.look(name).form == Form::stairs || paramtype2_of(name, catalog).has_value();
    const Image icon = draw_block_icon(*catalog.appearance(telling_state(catalog, name)),
                                       catalog.default_biome(), size, from_south);
    return QImage(reinterpret_cast<const uchar*>(icon.pixels.data()), size, size, QImage::Format_RGBA8888)
        .copy();
}

QPixmap block_icon(const BlockCatalog& catalog, std::string_view name, int size) {
    return QPixmap::fromImage(block_image(catalog, name, size));
}

}  // namespace loam
