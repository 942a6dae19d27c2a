#pragma once

#include <string>
#include <string_view>

#include "core/blocks/block_catalog.h"
#include "core/edit/free_transform.h"

namespace loam {

/// Returns a block's name after the nearest quarter turns to `transform`. Logs, and Minecraft's blocks that
/// can face up and down, also tilt. Others, such as stairs, stay upright or turn upside down.
[[nodiscard]] std::string tilted_block(const BlockCatalog& catalog, std::string_view name,
                                       const FreeTransform& transform);

}  // namespace loam
