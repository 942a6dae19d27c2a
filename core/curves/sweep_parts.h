#pragma once

#include <algorithm>
#include <functional>
#include <vector>

#include "core/curves/sweep.h"

// What the two kinds of sweep share. Positions are relative to the curve's origin.

namespace loam {

/// Far above rounding errors, so that a voxel on a boundary and its mirror image get the same answer.
inline constexpr double sweep_epsilon = 1e-7;

/// One section of a sweep, as its segments are drawn. The hollow of any segment clears the shells of all, so
/// tubes stay open where they bend or cross.
struct SweepCanvas {
    Box window;
    Mask solid{};
    Mask shell{};
    Mask hollow{};

    [[nodiscard]] int index(VoxelPos pos) const { return local_index(pos - window.min); }
};

struct SweepSegments {
    /// Around all that each segment draws.
    std::vector<Box> boxes;
    /// Draws a segment, and the joint at its start, within `part` of the canvas.
    std::function<void(int segment, const Box& part, SweepCanvas& canvas)> draw;
};

/// One size of a profile, where the taper has scaled it.
struct ProfileExtent {
    ProfileExtent(int blocks, double scale)
        : half(std::max(blocks * scale, 1.0) / 2), middle(blocks % 2 == 0 ? std::min(half - 0.5, 0.5) : 0) {}

    double half;
    /// The curve runs through the centres of voxels, so an even size lies half a block to one side.
    double middle;
};

/// `scales` has the taper's factor at each point of the curve.
[[nodiscard]] SweepSegments perpendicular_segments(const Curve& curve, const std::vector<double>& scales,
                                                   const SweepProfile& profile);
[[nodiscard]] SweepSegments vertical_segments(const Curve& curve, const std::vector<double>& scales,
                                              const SweepProfile& profile);

/// The voxels around the segment from `from` to `to`, out to `margin`.
[[nodiscard]] inline Box box_around_segment(Vector from, Vector to, Vector margin) {
    return {voxel_at(glm::min(from, to) - margin), voxel_at(glm::max(from, to) + margin + 1.0)};
}

}  // namespace loam
