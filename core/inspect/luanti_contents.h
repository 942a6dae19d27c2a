#pragma once

#include "core/inspect/contents.h"

// Signs and containers of Luanti. The extra data must be a node's, or empty.

namespace loam {

/// What Minetest Game gives a new sign, chest, furnace or shelf, without which it does not work in the game.
/// Empty for any other block.
[[nodiscard]] std::string initial_node_extra(std::string_view name);

[[nodiscard]] BlockContents luanti_contents(const BlockWithData& block);
void edit_luanti_sign(BlockWithData& block, const SignEdit& edit);
/// The list and the slot must exist.
void set_luanti_slot(BlockWithData& block, std::string_view list, int slot, const ItemStack& stack);

}  // namespace loam
