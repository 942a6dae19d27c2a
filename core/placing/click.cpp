#include "core/placing/click.h"

#include <cmath>
#include <numbers>

#include "core/placing/block_facts.h"

namespace loam {

const NamedLook& PlacementContext::only_air(VoxelPos /*offset*/) {
    static const NamedLook nothing{"air"};
    return nothing;
}

int PlacementContext::heading() const {
    return static_cast<int>(std::lround(yaw / 90) & 3);
}

Facing PlacementContext::looking() const {
    constexpr double degree = std::numbers::pi / 180;
    const double level = std::cos(pitch * degree) * std::cos((yaw - 90 * heading()) * degree);
    return std::abs(std::sin(pitch * degree)) > level ? facing_along(1, pitch > 0)
                                                      : compass_facings[heading()];
}

bool PlacementContext::is_supported(Facing side) const {
    return has_full_face(around(normal_of(side)), opposite(side));
}

int PlacementContext::away_from_wall() const {
    if (is_on_side()) {
        return heading_toward(onto);
    }
    for (const int turns : {0, 1, 3, 2}) {
        if (is_supported(compass_facings[(heading() + turns) & 3])) {
            return (heading() + turns + 2) & 3;
        }
    }
    return (heading() + 2) & 3;
}

PlacementContext PlacementContext::mirrored(Orientation turn) const {
    PlacementContext image = *this;
    image.onto = *std::ranges::find(all_facings, turn(normal_of(onto)), normal_of);
    image.right = right != turn.mirrored;
    image.yaw = (turn.mirrored ? -yaw : yaw) + 90 * turn.quarter_turns;
    return image;
}

}  // namespace loam
