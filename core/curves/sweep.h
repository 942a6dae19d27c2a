#pragma once

#include "core/curves/curve.h"
#include "core/world/region.h"

namespace loam {

/// The cross-section of a sweep. Sizes are in blocks.
struct SweepProfile {
    /// The first four are perpendicular to the curve. The others stay vertical on a slope. The curve is the
    /// floor of a half-pipe or a channel, the surface of a road, the foot of a wall, and the middle of the
    /// rest.
    enum class Kind { round, tube, rectangle, half_pipe, road, wall, channel };

    Kind kind = Kind::round;
    int width = 1;
    int height = 1;
    int thickness = 1;
    /// The share of the width and height that is lost by the end, from 0 to 1. Neither falls below one block.
    double taper = 0;
};

/// The voxels whose centres lie in `profile` as it moves along `curve`, without rolling. They are joined at
/// least by their corners, and nothing passes between the faces of a tube or a road. A section is tested only
/// against the segments that reach it.
[[nodiscard]] Region sweep_along(const Curve& curve, const SweepProfile& profile);

}  // namespace loam
