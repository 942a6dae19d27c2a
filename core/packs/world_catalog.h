#pragma once

#include "core/base/error.h"
#include "core/blocks/block_catalog.h"

namespace loam {

/// Loads all that a world's blocks are drawn from: Loam's own blocks, the user's, Minecraft's with the packs,
/// and the nodes of a Luanti world's game and mods. Whatever is broken is left out with a notice.
[[nodiscard]] CatalogPtr load_world_catalog(const WorldPacks& world, Notices& notices);

/// Without the packs of Minecraft, which change only how blocks are drawn and collide. Those of Luanti stay,
/// since only its mods know how a node turns.
[[nodiscard]] WorldPacks without_java_packs(WorldPacks world);

/// Why nothing of a pack can be read, or empty. Waits on the disk.
[[nodiscard]] std::string fault_of_pack(const std::filesystem::path& pack);

}  // namespace loam
