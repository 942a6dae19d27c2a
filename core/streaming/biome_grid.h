#pragma once

#include "core/light/sky_heightmap.h"
#include "core/world/world.h"

namespace loam {

/// Samples the biomes of a column at its surface. Null if all have the default colours, as do those
/// that cannot be read.
[[nodiscard]] std::shared_ptr<const BiomeGrid> sample_biome_grid(const World& world, ColumnPos pos,
                                                                 const SkyColumn& column);

}  // namespace loam
