#pragma once

#include <vector>

#include "core/base/progress.h"
#include "core/world/world_reader.h"

namespace loam {

/// A stroke of the selection brush: a sphere that is swept along a path.
struct SelectionStroke {
    std::vector<Segment> path;
    int radius = 0;
    bool solid_only = true;
    Box limit = world_box;

    /// The result is stored, so it no longer depends on the reader.
    [[nodiscard]] Region region(const WorldReader& reader, Progress& progress) const;
};

}  // namespace loam
