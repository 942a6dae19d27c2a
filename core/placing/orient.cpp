#include "core/placing/orient.h"

#include "core/blocks/luanti_node.h"
#include "core/placing/orient_form.h"
#include "core/placing/orient_java.h"
#include "core/placing/orient_luanti.h"

namespace loam {

std::string orient(const BlockCatalog& catalog, std::string_view name, const PlacementContext& context) {
    if (!java::history(java::path_of(name)).empty()) {
        return orient_java_block(name, context);
    }
    if (const std::optional<ParamType2> type = paramtype2_of(name, catalog)) {
        return orient_luanti_node(catalog, name, *type, context);
    }
    const Form form = catalog.look(name).form;
    // Other blocks of mods only borrow these shapes, and have none of their properties.
    const bool has_properties =
        catalog.find(name) != nullptr ||
        matches_any("*_stairs *_slab *_door *_trapdoor *_fence_gate", base_name(name));
    return has_properties || form == Form::log ? orient_form(name, form, context) : std::string(name);
}

}  // namespace loam
