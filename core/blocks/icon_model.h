#pragma once

#include "core/blocks/block_catalog.h"

namespace loam {

/// Draws the icon of a block. A name without properties is shown so that it can be told from others: a fence
/// with two arms, and a door or a bed with both halves.
[[nodiscard]] Image icon_of_block(const BlockCatalog& catalog, std::string_view name, int size);

}  // namespace loam
