#include "core/edit/tilted_block.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/blocks/block_name.h"
#include "core/blocks/java_states.h"
#include "core/blocks/oriented_block.h"

namespace loam {

std::string tilted_block(const BlockCatalog& catalog, std::string_view name, const FreeTransform& transform) {
    const glm::dmat3 rotation = transform.rotation();
    const auto tilted = [&](Facing facing) {
        const Vector way = rotation * to_vector(normal_of(facing));
        const int axis = dominant_axis(way);
        return facing_along(axis, way[axis] > 0);
    };
    std::string turned = oriented_block(catalog, name, transform.nearest_orientation());
    if (axis_of(tilted(Facing::pos_y)) == 1) {
        return turned;
    }
    const java::Block* state = java::path_of(name).empty() ? nullptr : java::block_of_state(name);
    if (state != nullptr ? state->allows("axis", "y") : catalog.look(name).form == Form::log) {
        const std::string_view before = property_of(name, "axis");
        const int axis = axis_of(tilted(facing_along(before == "x" ? 0 : (before == "z" ? 2 : 1), true)));
        return axis == 1 && state == nullptr ? without_property(name, "axis")
                                             : with_property(name, "axis", axis_names[axis]);
    }
    if (state != nullptr && state->allows("facing", "up") && state->allows("facing", "north")) {
        // In the order of Facing.
        constexpr std::array<std::string_view, 6> sides{"west", "east", "down", "up", "north", "south"};
        const std::string_view given = property_of(name, "facing");
        const auto side =
            std::ranges::find(sides, given.empty() ? state->property("facing")->initial : given) -
            sides.begin();
        if (side < std::ssize(sides)) {
            return with_property(name, "facing", sides[index_of(tilted(all_facings[side]))]);
        }
    }
    return turned;
}

}  // namespace loam
