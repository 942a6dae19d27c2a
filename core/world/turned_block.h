#pragma once

#include "core/world/block_catalog.h"
#include "core/world/turn.h"

namespace loam {

/// The name of a block once it has been turned: stairs, slabs, logs, and whatever else has Minecraft's
/// properties for a direction.
[[nodiscard]] std::string turned_block(const BlockCatalog& catalog, std::string_view name, Turn turn);

}  // namespace loam
