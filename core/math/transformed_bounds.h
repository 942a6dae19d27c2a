#pragma once

#include <glm/glm.hpp>

#include "core/math/aabb.h"
#include "core/math/vector.h"

namespace loam {

/// The half sides of the box around a box with `half` sides that has gone through `matrix`.
[[nodiscard]] inline Vector mapped_extent(const glm::dmat3& matrix, Vector half) {
    return glm::abs(matrix[0]) * half.x + glm::abs(matrix[1]) * half.y + glm::abs(matrix[2]) * half.z;
}

/// The AABB of `box` after it is multiplied by `basis` and moved by `offset`.
[[nodiscard]] inline Aabb transformed_bounds(const Aabb& box, const glm::dmat3& basis, Vector offset) {
    const Vector extent = mapped_extent(basis, (box.high - box.low) / 2.0);
    return Aabb{-extent, extent}.moved(offset + basis * box.centre());
}

}  // namespace loam
