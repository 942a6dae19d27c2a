#pragma once

#include "core/inspect/java_block_entity.h"

// Containers of Minecraft. Items have today's names here, also where 1.12 stores a name and a damage.

namespace loam {

/// One inventory, or none if the block holds no items.
[[nodiscard]] std::vector<Inventory> java_inventories(std::string_view block, const nbt::Value& entity,
                                                      int version);

/// The slot must exist. Also sets the property that shows whether it is filled, if the block has one.
void set_java_slot(BlockWithData& block, int slot, const ItemStack& stack, Notices& notices);

/// With their namespace, in no order.
[[nodiscard]] std::vector<std::string> java_items(int version);

}  // namespace loam
