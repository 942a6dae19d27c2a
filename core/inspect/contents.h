#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/error.h"

// The text and the items that a block holds in its extra data, in one form for both games.

namespace loam {

struct SignSide {
    /// Plain UTF-8.
    std::vector<std::string> lines;
    /// The name of a dye. Both are missing where the game or its version has no such thing.
    std::optional<std::string> colour;
    std::optional<bool> glows;

    friend bool operator==(const SignSide&, const SignSide&) = default;
};

struct ItemStack {
    /// Empty in an empty slot.
    std::string item;
    int count = 0;
    /// Whether it has more than a kind and a count, such as a name, wear or enchantments.
    bool has_data = false;

    friend bool operator==(const ItemStack&, const ItemStack&) = default;
};

struct Inventory {
    /// Luanti's name for the list. Empty in Minecraft, where a block has only one.
    std::string name;
    std::vector<ItemStack> slots;
    int max_count = 0;

    friend bool operator==(const Inventory&, const Inventory&) = default;
};

struct BlockContents {
    /// The front, and then the back if there is one. Empty for a block that is no sign.
    std::vector<SignSide> sign;
    std::vector<Inventory> inventories;
    /// What Minecraft will fill the container from when it is first opened, or empty.
    std::string loot_table;
    /// The data version of Minecraft whose layout and items it has. Missing for Luanti.
    std::optional<int> java_version;

    friend bool operator==(const BlockContents&, const BlockContents&) = default;
};

/// A block with its extra data, which may be empty.
struct BlockWithData {
    std::string name;
    std::string extra;
    /// The data version of the Minecraft world that it is in, if it is in one.
    std::optional<int> world_version;
};

/// What is missing stays as it is.
struct SignEdit {
    bool is_back = false;
    std::optional<std::vector<std::string>> lines;
    std::optional<std::string> colour;
    std::optional<bool> glows;
};

struct SlotEdit {
    /// Empty stands for the first.
    std::string inventory;
    int slot = 0;
    /// `air` empties the slot. Without a namespace it is Minecraft's. If it is missing, the item stays.
    std::optional<std::string> item;
    /// Zero empties the slot. If it is missing, a stack keeps its count, and a new one has one item.
    std::optional<int> count;
};

/// A sign or a container that has no extra data reads as a new one. Data that is damaged reads as nothing.
[[nodiscard]] BlockContents contents_of(const BlockWithData& block);

// These create the extra data if there is none, and keep every byte of it that they are not asked to change.
// They throw Error if the block cannot hold the change.
void edit_sign(BlockWithData& block, const SignEdit& edit);
/// A stack keeps its own data while its item stays the same.
void edit_slot(BlockWithData& block, const SlotEdit& edit, Notices& notices);

/// The items to offer for a container's slots, sorted.
[[nodiscard]] std::vector<std::string> known_items(const BlockContents& contents);

}  // namespace loam
