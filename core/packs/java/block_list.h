#pragma once

#include "core/blocks/block_pack.h"
#include "core/packs/java/java_assets.h"

namespace loam::java {

/// The blocks of the newest version by group, and then the other blocks of the packs by namespace.
[[nodiscard]] std::vector<BlockEntry> list_blocks(const JavaAssets& assets);

}  // namespace loam::java
