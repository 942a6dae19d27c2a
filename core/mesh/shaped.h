#pragma once

#include "core/mesh/mesher.h"

namespace loam {

/// Adds one quad for each panel of the blocks that are not cubes, unless a neighbour hides it.
void mesh_shaped(const Section& section, const SectionNeighbours& neighbours, const BlockTable& blocks,
                 QuadGroups& groups);

}  // namespace loam
