#pragma once

#include <array>
#include <glm/glm.hpp>
#include <optional>

#include "core/view/camera.h"

// The geometry of a view cube: a cube from -1 to 1 along the world's axes, seen from the camera's direction
// without perspective. Points of its picture are in the cube's units, from its centre, with y up.

namespace loam {

/// A face, an edge or a corner, as the direction from the centre to it. Each component is -1, 0 or 1.
using CubePart = glm::ivec3;

struct ViewCubeFace {
    Vector normal;
    /// The directions in which its label reads.
    Vector right;
    Vector up;
};

/// East, west, top, bottom, south and north.
[[nodiscard]] const std::array<ViewCubeFace, 6>& view_cube_faces();

[[nodiscard]] bool faces_camera(const ViewCubeFace& face, const Camera& camera);

/// Where a point of the cube is in its picture.
[[nodiscard]] glm::dvec2 project_view_cube(const Camera& camera, Vector point);

/// The part under a point of the picture. A band along the border of each face belongs to edges and corners.
[[nodiscard]] std::optional<CubePart> pick_view_cube(const Camera& camera, glm::dvec2 point);

/// A rectangle on a face, along its `right` and `up`.
struct CubePatch {
    glm::dvec2 low;
    glm::dvec2 high;
};

/// What `part` covers of `face`, if they touch.
[[nodiscard]] std::optional<CubePatch> view_cube_patch(const ViewCubeFace& face, CubePart part);

/// Orbits `pivot` until the camera looks straight at `part`. Top and bottom are seen with east at the right.
void look_from_part(Camera& camera, Vector pivot, CubePart part);

}  // namespace loam
