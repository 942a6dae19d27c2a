#pragma once

#include "core/mesh/mesher.h"

namespace loam {

/// Adds the quads of models and the faces of liquids that are not cubes, unless a neighbour hides them.
void mesh_shaped(const Section& section, const SectionNeighbours& neighbours, const BlockTable& blocks,
                 QuadGroups& groups);

}  // namespace loam
