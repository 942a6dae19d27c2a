#pragma once

#include "core/world/region.h"
#include "core/world/world_reader.h"

namespace loam {

/// The voxels where the ground slopes by `least` to `most` whole degrees.
///
/// Ground is opaque cubes other than logs. A voxel in the ground takes the slope of the surface above it, and
/// any other that of the surface below it, if there is one. The slope is that of the least-squares plane
/// through the surface's heights in 5 × 5 columns, so a staircase has its mean slope on treads and risers.
[[nodiscard]] Region sloping_by(const WorldReader& reader, int least, int most);

}  // namespace loam
