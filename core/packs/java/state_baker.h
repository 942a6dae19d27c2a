#pragma once

#include "core/blocks/block_catalog.h"
#include "core/packs/java/texture_finder.h"

namespace loam::java {

/// Bakes one block state from the packs' models, or else from Loam's own. Null if neither knows the block.
[[nodiscard]] AppearancePtr bake_state(std::string_view name, const JavaAssets& assets,
                                       const TextureFinder& textures, const BlockCatalog& catalog);

}  // namespace loam::java
