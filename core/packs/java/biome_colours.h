#pragma once

#include "core/packs/java/java_assets.h"

namespace loam::java {

/// The colours of the biomes of every version, by name. They come from the biomes' climates, through the
/// packs' colour maps or else through Loam's own.
[[nodiscard]] JavaAssets::ById<BiomeColours> find_biome_colours(const JavaAssets& assets);

}  // namespace loam::java
