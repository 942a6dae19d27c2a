#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/view/camera.h"
#include "core/world/world_reader.h"

namespace loam {

/// An outline on the screen, which encloses the solid blocks whose middles are seen inside it.
struct Lasso {
    static constexpr int max_depth = Region::max_erosion;

    Camera camera;
    /// In NDC. The last point joins the first, and what it winds around is inside (the nonzero rule).
    std::vector<glm::dvec2> outline;
    /// Takes only the visible blocks, and those within this many steps of one. Without it, it goes right
    /// through. Water, glass and blocks that are not cubes hide nothing.
    std::optional<int> depth;
    /// What lies outside is neither taken nor hides anything.
    Box limit = world_box;

    /// The enclosed blocks of `columns`. The result is stored, so it no longer depends on the reader.
    [[nodiscard]] Region region(const WorldReader& reader, std::span<const ColumnPos> columns,
                                Progress& progress) const;
};

/// Where a point that is ahead of the camera is seen, in NDC.
[[nodiscard]] glm::dvec2 seen_at(const Camera& camera, Vector point);

}  // namespace loam
