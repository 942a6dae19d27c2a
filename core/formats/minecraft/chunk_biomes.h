#pragma once

#include <functional>

#include "core/formats/minecraft/section_blocks.h"

namespace loam {

/// Receives the biome of each voxel of the section at `y`, in units of 16 blocks. Air stands for none.
using BiomeSink = std::function<void(int y, const SectionBlocks::Blocks& biomes)>;

/// Reads the biomes of a chunk of any version, within Loam's heights. Before 1.18 they fill the dimension's
/// heights, `bottom` to `top`; since then each section has its own. Throws Error if they are damaged, and
/// then has passed on nothing.
void read_chunk_biomes(
    const ChunkTags& tags, ChunkIds& ids, int bottom, int top, const BiomeSink& sink,
    const std::function<bool(int y)>& is_wanted = [](int) { return true; });

}  // namespace loam
