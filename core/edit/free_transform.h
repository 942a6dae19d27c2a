#pragma once

#include <optional>
#include <span>

#include <glm/glm.hpp>

#include "core/math/orientation.h"
#include "core/math/vector.h"
#include "core/settings/setting.h"

namespace loam {

/// A flip, then a scale, then a rotation by any angles, of a box of voxels about its middle.
struct FreeTransform {
    /// The most voxels in the box around a result that has to be resampled.
    static constexpr double max_volume = 0x1p33;

    Orientation flip;
    Vector scale{1};
    /// About z, then x, then y, each clockwise as seen from the positive end of its axis.
    Vector degrees{0};

    /// The flip and the rotation, without the scale.
    [[nodiscard]] glm::dmat3 rotation() const;
    [[nodiscard]] Orientation nearest_orientation() const;
    /// The same transform, if it only moves whole voxels and keeps the y axis vertical.
    [[nodiscard]] std::optional<Orientation> as_orientation() const;

    /// The box around the result. It has the middle of `source` in x and z, and its bottom, as far as the
    /// world's edges allow. Throws Error if it would be too large.
    [[nodiscard]] Box target_box(const Box& source) const;

    friend bool operator==(const FreeTransform&, const FreeTransform&) = default;
};

/// The affine map that a FreeTransform makes from one box to its target box. Points are relative to the
/// lowest corner of their box, so precision is the same everywhere in the world.
class BoxMapping {
public:
    BoxMapping(const FreeTransform& transform, const Box& source);

    [[nodiscard]] const Box& source() const { return source_; }
    [[nodiscard]] const Box& target() const { return target_; }

    /// The voxel of the target box that the middle of `voxel` lands in.
    [[nodiscard]] VoxelPos landing(VoxelPos voxel) const;
    /// Like `landing`, but the lowest of the voxels that an upright one is enlarged to.
    [[nodiscard]] VoxelPos footing(VoxelPos voxel) const;
    /// The voxels that a target voxel stands for: the one under its middle, or more along an axis that
    /// shrinks.
    [[nodiscard]] Box footprint(VoxelPos voxel) const;

    /// Conservative boxes around where `box` lands, and around all that lands in `box`.
    [[nodiscard]] Box image(const Box& box) const;
    [[nodiscard]] Box preimage(const Box& box) const;

    /// Whether the axes land askew, so that some voxels are in no footprint.
    [[nodiscard]] bool is_oblique() const;

private:
    [[nodiscard]] Vector to_target(Vector point) const;
    [[nodiscard]] Vector to_source(Vector point) const;
    [[nodiscard]] VoxelPos target_voxel(VoxelPos voxel, Vector within) const;

    Box source_;
    Box target_;
    glm::dmat3 rotation_;
    /// Rounded so that each side is a whole number of voxels.
    Vector scale_;
    glm::dmat3 forward_;
    glm::dmat3 backward_;
};

/// `rotate`, `rotate_x`, `rotate_z`, `scale`, and `per_axis` with a further scale for each axis.
[[nodiscard]] std::span<const Setting> free_transform_options();
[[nodiscard]] FreeTransform make_free_transform(const Settings& options);

}  // namespace loam
