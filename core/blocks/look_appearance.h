#pragma once

#include "core/blocks/block_catalog.h"

namespace loam {

/// Bakes a block that has one of Loam's own shapes. `textures` are those that the look refers to.
[[nodiscard]] AppearancePtr appearance_of_look(std::string_view name, const BlockLook& look,
                                               std::span<const TexturePtr> textures);

}  // namespace loam
