#pragma once

#include <array>
#include <cmath>
#include <optional>
#include <vector>

#include "core/math/orientation.h"

namespace loam {

/// Vertical mirror planes that repeat an edit.
struct Symmetry {
    /// By axis, the sum of a voxel's coordinate and its image's. It is even for a mirror through the middle
    /// of a voxel, which suits odd widths, and odd for one between two voxels.
    std::array<std::optional<int>, 3> sums;

    /// Places a mirror plane perpendicular to `axis`, rounded to the nearest half voxel.
    void set_plane(int axis, double at) { sums[axis] = static_cast<int>(std::lround(2 * at)) - 1; }

    /// The identity comes last, so that it wins where images overlap.
    [[nodiscard]] std::vector<GridTransform> images() const;
    /// Maps a voxel and all its mirror images to one canonical position.
    [[nodiscard]] VoxelPos canonical(VoxelPos pos) const;
};

}  // namespace loam
