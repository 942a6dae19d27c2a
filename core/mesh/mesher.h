#pragma once

#include "core/blocks/block_table.h"
#include "core/mesh/aggregation.h"
#include "core/mesh/mesh.h"
#include "core/world/section.h"

namespace loam {

/// By facing, the six sections that touch one.
using SectionNeighbours = std::array<const Section*, 6>;

/// Meshes a section: the quads of models and liquids, and the merged faces of cubes that touch neither a
/// solid block nor a block of their own kind.
[[nodiscard]] Mesh mesh_section(const Section& section, const SectionNeighbours& neighbours,
                                const BlockTable& blocks, Aggregation method = Aggregation::greedy);

}  // namespace loam
