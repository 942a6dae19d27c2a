#pragma once

#include <span>

#include "core/blocks/block_catalog.h"
#include "core/world/base.h"

// What the palette lists.

namespace loam {

inline constexpr std::string_view newer_blocks_group = "Minecraft: newer than this world";

/// The catalog's blocks, with those of the world's game first. Those that its version lacks come last, in a
/// group of their own. A world of Luanti gets none of Minecraft's. `game` is null for a generated world.
[[nodiscard]] std::vector<BlockEntry> palette_entries(const BlockCatalog& catalog, const GameInfo* game);

/// Up to `count` of the full cubes among `entries`, those of the nearest colour first. It bakes all of them,
/// so it is not for the UI thread. Returns early, with none, once `is_cancelled`.
[[nodiscard]] std::vector<BlockEntry> nearest_in_colour(const BlockCatalog& catalog,
                                                        std::span<const BlockEntry> entries, Rgba colour,
                                                        std::size_t count,
                                                        const std::function<bool()>& is_cancelled);

}  // namespace loam
