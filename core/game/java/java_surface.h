#pragma once

#include "core/formats/minecraft/chunk_ids.h"
#include "core/formats/minecraft/chunk_tags.h"
#include "core/game/game_reader.h"

namespace loam {

/// Decodes only the voxels that it passes on the way down, at each x and z that are multiples of `step`.
/// `ceiling` is the y of the dimension's roof. Throws Error if those voxels are damaged.
[[nodiscard]] ChunkSurface read_java_surface(const ChunkTags& tags, ChunkIds& ids, int step,
                                             std::optional<int> ceiling);

/// Sets the biome of each entry that has a block or a liquid. `bottom` and `top` are the dimension's heights.
/// Damaged biomes are left out.
void add_surface_biomes(const ChunkTags& tags, ChunkIds& ids, int bottom, int top, ChunkSurface& surface);

}  // namespace loam
