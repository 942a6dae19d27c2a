#pragma once

#include <span>
#include <vector>

#include "core/math/vector.h"

namespace loam {

/// A curve, flattened to a polyline that strays from it by a small fraction of a block.
struct Curve {
    /// The longest curve, in blocks.
    static constexpr double max_length = 100'000;
    /// No segment is longer, so that the box around each fits it closely.
    static constexpr double max_segment = 16;

    VoxelPos origin;
    /// Relative to the centre of the voxel `origin`, so a curve has the same voxels anywhere in the world.
    /// There are at least two, and neighbours differ. A closed curve ends with its first.
    std::vector<Vector> points;
    bool closed = false;
    /// An arch tapers toward its crown, and its feet are cut off level.
    bool is_arch = false;
};

/// A centripetal Catmull-Rom spline (Yuksel, Schaefer and Keyser, 2011) through `points`, or straight
/// segments. Throws UsageError for too few different points, or a curve that is too long.
[[nodiscard]] Curve spline_through(std::span<const VoxelPos> points, bool straight, bool closed);

/// A round or pointed arch that is higher than its form allows stands on upright legs.
enum class ArchForm { round, pointed, parabolic, catenary };

/// An arch whose middle is `rise` above the straight line between its ends, or below it if that is negative.
/// Throws UsageError if one end is straight above the other, or they are too far apart.
[[nodiscard]] Curve arch_between(VoxelPos from, VoxelPos to, int rise, ArchForm form);

}  // namespace loam
