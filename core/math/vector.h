#pragma once

#include <glm/glm.hpp>

#include "core/math/box.h"
#include "core/math/coords.h"

namespace loam {

/// A position or direction in the world. Doubles resolve a few billionths of a block at its far edge.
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

/// The axis of the component with the greatest magnitude, or the first of equal ones.
[[nodiscard]] inline int dominant_axis(Vector direction) {
    const Vector size = glm::abs(direction);
    const int first = size.y > size.x ? 1 : 0;
    return size.z > size[first] ? 2 : first;
}

struct Ray {
    Vector origin;
    /// Normalised.
    Vector direction;

    [[nodiscard]] Vector at(double distance) const { return origin + direction * distance; }
};

}  // namespace loam
