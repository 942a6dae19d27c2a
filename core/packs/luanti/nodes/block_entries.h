#pragma once

#include "core/blocks/block_pack.h"
#include "core/packs/luanti/nodes/node_definition.h"

namespace loam::luanti {

/// The nodes of the game's creative inventory, sorted by name.
[[nodiscard]] std::vector<BlockEntry> block_entries(const NodeRegistry& registry);

}  // namespace loam::luanti
