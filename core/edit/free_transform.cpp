#include "core/edit/free_transform.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <vector>

#include <glm/gtc/quaternion.hpp>

#include "core/base/error.h"
#include "core/math/transformed_bounds.h"
#include "core/settings/declarations.h"

namespace loam {
namespace {

/// Makes a point that lies on the border of two voxels fall the same way, whatever the rounding errors.
constexpr double tie_break = 1e-6;

glm::dmat3 matrix_of_orientation(Orientation turn) {
    return {to_vector(turn(unit_along(0))), to_vector(turn(unit_along(1))), to_vector(turn(unit_along(2)))};
}

/// For two rotations, 3 if they are equal, and less as the angle between them grows.
double rotation_likeness(const glm::dmat3& one, const glm::dmat3& other) {
    return glm::dot(one[0], other[0]) + glm::dot(one[1], other[1]) + glm::dot(one[2], other[2]);
}

Vector scaled_sides(const Box& box, Vector scale) {
    return glm::max(glm::round(to_vector(box.size()) * scale), 1.0);
}

}  // namespace

glm::dmat3 FreeTransform::rotation() const {
    const auto about = [&](int axis) {
        return glm::mat3_cast(glm::angleAxis(glm::radians(-degrees[axis]), to_vector(unit_along(axis))));
    };
    return about(1) * about(0) * about(2) * matrix_of_orientation(flip);
}

Orientation FreeTransform::nearest_orientation() const {
    const glm::dmat3 exact = rotation();
    Orientation nearest;
    double best = -3;
    // Of equally near ones, an upright one wins.
    for (int index = 0; index < 16; ++index) {
        const Orientation turn{index & 3, (index & 4) != 0, (index & 8) != 0};
        const glm::dmat3 matrix = matrix_of_orientation(turn);
        if (const double likeness = rotation_likeness(matrix, exact);
            glm::determinant(matrix) * glm::determinant(exact) > 0 && likeness > best + 1e-9) {
            best = likeness;
            nearest = turn;
        }
    }
    return nearest;
}

std::optional<Orientation> FreeTransform::as_orientation() const {
    const Orientation nearest = nearest_orientation();
    return scale == Vector(1) && rotation_likeness(matrix_of_orientation(nearest), rotation()) > 3 - 1e-12
               ? std::optional(nearest)
               : std::nullopt;
}

Box FreeTransform::target_box(const Box& source) const {
    if (source.empty()) {
        return source;
    }
    if (const std::optional<Orientation> turn = as_orientation()) {
        return Placement{source.min}.turned(*turn, source).target_box(source);
    }
    const glm::dmat3 turn = rotation();
    const Vector sides = scaled_sides(source, scale);
    // A wall that shrinks stays one voxel thick, and so stands out of the scaled box.
    const Vector overhang = glm::max(1.0 - sides / to_vector(source.size()), 0.0);
    // Only the middles of voxels count.
    Vector size = glm::max(glm::ceil(mapped_extent(turn, sides + overhang) - 1.0 + tie_break), 1.0);
    for (int axis = 0; axis < 3; ++axis) {
        // A side stays odd or even like the one that it mostly comes from, so that at small angles the
        // middles of voxels meet middles and not borders.
        const int from = dominant_axis(glm::transpose(turn)[axis]);
        size[axis] += std::abs(std::fmod(size[axis] - sides[from], 2));
    }
    if (size.x * size.y * size.z > max_volume || size.y > world_box.size().y ||
        std::max(size.x, size.z) > world_radius) {
        throw Error(
            fmt::format("the result would be {:.0f} × {:.0f} × {:.0f} blocks; what is rotated or scaled can "
                        "be at most {} high and {:.1f} billion in all",
                        size.x, size.y, size.z, world_box.size().y, max_volume / 1e9));
    }
    const VoxelPos whole = voxel_at(size);
    const VoxelPos shrinkage = source.size() - whole;
    VoxelPos corner = source.min + VoxelPos{shrinkage.x / 2, 0, shrinkage.z / 2};
    for (int axis = 0; axis < 3; ++axis) {
        corner[axis] = std::clamp(corner[axis], world_box.min[axis], world_box.max[axis] + 1 - whole[axis]);
    }
    return {corner, corner + whole - VoxelPos{1, 1, 1}};
}

BoxMapping::BoxMapping(const FreeTransform& transform, const Box& source)
    : source_(source),
      target_(transform.target_box(source)),
      rotation_(transform.rotation()),
      scale_(scaled_sides(source, transform.scale) / to_vector(source.size())),
      forward_(rotation_[0] * scale_.x, rotation_[1] * scale_.y, rotation_[2] * scale_.z),
      backward_(glm::inverse(forward_)) {}

Vector BoxMapping::to_target(Vector point) const {
    return forward_ * (point - to_vector(source_.size()) / 2.0) + to_vector(target_.size()) / 2.0;
}

Vector BoxMapping::to_source(Vector point) const {
    return backward_ * (point - to_vector(target_.size()) / 2.0) + to_vector(source_.size()) / 2.0;
}

VoxelPos BoxMapping::target_voxel(VoxelPos voxel, Vector within) const {
    const Vector point = to_target(to_vector(voxel - source_.min) + within) + tie_break;
    // What stands outside the box, as a file's entities may, stays outside.
    const Box limit = (source_.contains(voxel) ? target_ : world_box).moved(-target_.min);
    return target_.min + voxel_at(glm::clamp(point, to_vector(limit.min), to_vector(limit.max)));
}

VoxelPos BoxMapping::landing(VoxelPos voxel) const {
    return target_voxel(voxel, Vector(0.5));
}

VoxelPos BoxMapping::footing(VoxelPos voxel) const {
    const bool is_upright = rotation_[1].y > 1 - tie_break;
    return target_voxel(voxel, {0.5, is_upright ? 0.5 / std::max(scale_.y, 1.0) : 0.5, 0.5});
}

Box BoxMapping::footprint(VoxelPos voxel) const {
    const Vector middle = to_source(to_vector(voxel - target_.min) + 0.5) + tie_break;
    const Vector beyond = glm::max(0.5 / scale_ - 0.5, 0.0);
    // The voxels whose middles lie within half a target voxel, or within half their own size.
    return Box{voxel_at(middle - beyond), voxel_at(middle + beyond + 1.0) - VoxelPos{1, 1, 1}}.moved(
        source_.min);
}

Box BoxMapping::image(const Box& box) const {
    const Vector middle = to_target(centre_of(box.moved(-source_.min)));
    const Vector half = mapped_extent(forward_, to_vector(box.size()) / 2.0);
    return Box{voxel_at(middle - half), voxel_at(middle + half)}
        .moved(target_.min)
        .grown(2)
        .intersected(target_);
}

Box BoxMapping::preimage(const Box& box) const {
    const Vector middle = to_source(centre_of(box.moved(-target_.min)));
    const Vector half = mapped_extent(backward_, to_vector(box.size()) / 2.0 + 1.0);
    return Box{voxel_at(middle - half), voxel_at(middle + half)}.moved(source_.min).intersected(source_);
}

bool BoxMapping::is_oblique() const {
    const Vector sums = mapped_extent(rotation_, Vector(1));
    return sums.x + sums.y + sums.z > 3 + tie_break;
}

std::span<const Setting> free_transform_options() {
    static const std::vector<Setting> all = [] {
        constexpr Range angle{"0", -180, 180, "°"};
        constexpr Range factor{"1", 0.1, 10};
        Declarations list;
        list.real("rotate", "Rotate", angle, "About y, clockwise as seen from above.");
        list.real("rotate_x", "Tilt about x", angle,
                  "Clockwise as seen from the east, before rotating about y.");
        list.real("rotate_z", "Tilt about z", angle,
                  "Clockwise as seen from the south, before tilting about x.");
        list.real("scale", "Scale", factor, "Makes it this many times as large, before rotating.");
        list.toggle("per_axis", "Scale per axis", "off", "Stretches or squeezes it along its own axes.");
        list.real("scale_x", "Scale x", factor, "A further scale along x alone.").parent = "per_axis";
        list.real("scale_y", "Scale y", factor, "A further scale along y alone.").parent = "per_axis";
        list.real("scale_z", "Scale z", factor, "A further scale along z alone.").parent = "per_axis";
        return list.take();
    }();
    return all;
}

FreeTransform make_free_transform(const Settings& options) {
    const Vector per_axis =
        options.enabled("per_axis")
            ? Vector(options.real("scale_x"), options.real("scale_y"), options.real("scale_z"))
            : Vector(1);
    return {.scale = per_axis * options.real("scale"),
            .degrees = {options.real("rotate_x"), options.real("rotate"), options.real("rotate_z")}};
}

}  // namespace loam
