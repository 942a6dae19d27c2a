#include "core/placing/orient_luanti.h"

#include "core/blocks/luanti_node.h"
#include "core/placing/halves.h"

namespace loam {
namespace {

int facedir_for_click(std::string_view node, Form form, const PlacementContext& context) {
    constexpr int upside_down = 20;
    constexpr std::array along_axis{12, 0, 4};
    if (form == Form::log) {
        return along_axis[axis_of(context.onto)];
    }
    if (form == Form::slab && !node.starts_with("beds:")) {
        return context.takes_top() ? upside_down : 0;
    }
    if (form == Form::stairs && context.takes_top()) {
        return upside_down + (-context.heading() & 3);
    }
    // Minetest Game places these unturned, so that their patterns line up.
    return matches_any("default:*wood default:*brick", node) ? 0 : context.heading();
}

/// The node that an item of Minetest Game places.
std::string node_for_click(std::string node, const PlacementContext& context) {
    if (matches_any("default:torch default:torch_wall default:torch_ceiling", node)) {
        if (context.is_on_side()) {
            return "default:torch_wall";
        }
        return context.takes_top() ? "default:torch_ceiling" : "default:torch";
    }
    if (is_luanti_door(node) && matches_any("*_a *_b", node)) {
        node.back() = is_luanti_door(context.around(step_toward(context.heading() + 3)).name) ? 'b' : 'a';
    } else if (constexpr std::string_view top = "_top"; node.starts_with("beds:") && node.ends_with(top)) {
        node.replace(node.size() - top.size(), top.size(), "_bottom");
    }
    return node;
}

}  // namespace

std::string orient_luanti_node(const BlockCatalog& catalog, std::string_view name, ParamType2 type,
                               const PlacementContext& context) {
    LuantiNode node = node_for(name, catalog);
    node.name = node_for_click(node.name, context);
    switch (type) {
    case ParamType2::facedir:
    case ParamType2::colorfacedir:
        node.param2 = (node.param2 & ~31) | facedir_for_click(node.name, catalog.look(name).form, context);
        break;
    case ParamType2::four_dir:
    case ParamType2::color_four_dir:
        node.param2 = (node.param2 & ~3) | context.heading();
        break;
    case ParamType2::wallmounted:
    case ParamType2::colorwallmounted:
        node.param2 = (node.param2 & ~7) | wallmounted_of_wall(-normal_of(context.onto));
        break;
    default:
        return std::string(name);
    }
    // A double slab would come back as another node.
    return property_of(name, "type") == "double" ? std::string(name) : block_for(node, catalog);
}

}  // namespace loam
