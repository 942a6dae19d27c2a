#pragma once

#include "core/math/orientation.h"
#include "core/placing/neighbours.h"

namespace loam {

/// How the user is placing a block.
struct PlacementContext {
    /// The face that the block is placed on.
    Facing onto = Facing::pos_y;
    /// Whether that face was clicked in its upper half.
    bool high = false;
    /// Whether the click was in the right half of the voxel, as seen along `heading`.
    bool right = false;
    /// The direction of the view, in degrees.
    double yaw = 0;
    double pitch = 0;
    /// The data version of Minecraft whose rules apply.
    int version = java::newest_version();
    /// The blocks around the place, and at offset zero the one that is replaced. By default all are air.
    Neighbours around = only_air;

    [[nodiscard]] static const NamedLook& only_air(VoxelPos offset);

    /// The horizontal direction nearest to the view's.
    [[nodiscard]] int heading() const;
    /// The nearest of all six.
    [[nodiscard]] Facing looking() const;
    [[nodiscard]] bool is_on_side() const { return axis_of(onto) != 1; }
    /// Whether stairs, a slab or a trapdoor take the upper half of the voxel.
    [[nodiscard]] bool takes_top() const { return is_on_side() ? high : onto == Facing::neg_y; }
    /// Whether the neighbour on that side turns a full face to the place.
    [[nodiscard]] bool is_supported(Facing side) const;
    /// The heading away from the wall that a block hangs on: the clicked one, or else one in view.
    [[nodiscard]] int away_from_wall() const;

    /// The same click in a mirror. `turn` must not be upside down.
    [[nodiscard]] PlacementContext mirrored(Orientation turn) const;
};

}  // namespace loam
