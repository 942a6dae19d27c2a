#pragma once

#include "core/placing/neighbours.h"

// What the rules of placing need to know of a block. None of it depends on a resource pack.

namespace loam {

/// The catalogue's entry for a block of Minecraft: that of `version` if it allows the properties that the
/// name spells out, else the newest that does, else the nearest to that. Null for any other block.
[[nodiscard]] const java::Block* catalogue_entry(std::string_view name, int version);

/// Whether the block is known to be a node of Luanti.
[[nodiscard]] bool is_luanti_node(std::string_view name, const BlockCatalog& catalog);

[[nodiscard]] bool is_full_cube(const NamedLook& block);
/// Whether the block covers that whole side of its voxel. Minecraft calls such a face sturdy.
[[nodiscard]] bool has_full_face(const NamedLook& block, Facing side);

[[nodiscard]] bool is_air_block(const NamedLook& block);
/// Whether placing another block may remove it: air, liquids, grass and their like.
[[nodiscard]] bool is_replaceable(const NamedLook& block);
/// Whether the voxel holds a water source, alone or around a block.
[[nodiscard]] bool holds_water(const NamedLook& block);

}  // namespace loam
