#pragma once

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/mat4x4.hpp>
#include <glm/trigonometric.hpp>

#include "core/world/box.h"
#include "core/world/viewpoint.h"

namespace loam {

/// A place or direction in the world. Doubles resolve a few billionths of a block at its far edge.
using Vector = glm::dvec3;

[[nodiscard]] inline Vector to_vector(VoxelPos pos) {
    return {pos.x, pos.y, pos.z};
}

[[nodiscard]] inline VoxelPos voxel_at(Vector point) {
    const glm::ivec3 cell(glm::floor(point));
    return {cell.x, cell.y, cell.z};
}

[[nodiscard]] inline Vector centre_of(const Box& box) {
    return to_vector(box.min) + to_vector(box.size()) * 0.5;
}

struct Ray {
    Vector origin;
    /// Of length one.
    Vector direction;

    [[nodiscard]] Vector at(double distance) const { return origin + direction * distance; }
};

struct Camera {
    /// Nothing nearer than this is drawn, in blocks. There is no far limit.
    static constexpr double near = 0.05;

    Viewpoint view;
    /// From the bottom of the picture to its top, in degrees.
    double fov = 60;
    /// Width over height.
    double aspect = 16.0 / 9;

    [[nodiscard]] Vector position() const { return {view.x, view.y, view.z}; }
    /// Keeps the eye within the margin around the world.
    void move_to(Vector position);

    [[nodiscard]] Vector forward() const;
    [[nodiscard]] Vector right() const;
    [[nodiscard]] Vector up() const { return glm::cross(right(), forward()); }
    /// Half the picture's width and height, at a distance of one.
    [[nodiscard]] glm::dvec2 extent() const;

    /// `point` runs from -1, -1 at the bottom left of the picture to 1, 1 at the top right.
    [[nodiscard]] Ray ray_through(glm::dvec2 point) const;

    /// From a place relative to the eye to clip space, with reversed depth: `near` over the distance ahead.
    [[nodiscard]] glm::mat4 clip_from_relative() const;
};

/// What a camera can see, for testing boxes that are given relative to the eye.
class Frustum {
public:
    explicit Frustum(const Camera& camera);

    /// May say yes for a box just outside a corner, and never says no for one inside.
    [[nodiscard]] bool touches(glm::vec3 centre, glm::vec3 half_size) const {
        return std::ranges::all_of(normals_, [&](glm::vec3 normal) {
            return glm::dot(normal, centre) + glm::dot(glm::abs(normal), half_size) >= 0;
        });
    }

private:
    /// Of the four side planes, pointing inward.
    std::array<glm::vec3, 4> normals_;
};

}  // namespace loam
