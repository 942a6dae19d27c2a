#pragma once

#include "core/mesh/surroundings.h"

namespace loam {

/// Adds the faces of the liquid in one voxel. Its surface slopes toward the levels of its neighbours.
void mesh_fluid(VoxelPos pos, BlockId id, const Appearance& block, const Fluid& fluid,
                const Surroundings& around, QuadGroups& groups);

}  // namespace loam
