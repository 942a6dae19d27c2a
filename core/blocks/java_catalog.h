#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

// The facts of Minecraft Java Edition, from resources/foreign/minecraft_catalog.txt, which is parsed on first
// use. Names here have no namespace, and a version is the game's DataVersion. Everything is thread-safe, and
// every view lives as long as the program.

namespace loam::java {

/// The Flattening, in a snapshot of 1.13, replaced numeric ids with names.
inline constexpr int flattening_version = 1451;
/// 1.12.2, the last release before it.
inline constexpr int last_numeric_version = 1343;
/// 1.21, which is assumed where nothing says otherwise.
inline constexpr int default_version = 3953;

inline constexpr std::string_view name_prefix = "minecraft:";

/// Returns `stone` for `minecraft:stone[...]`, and nothing for a name in another namespace.
[[nodiscard]] std::string_view path_of(std::string_view name);
[[nodiscard]] inline std::string full_name(std::string_view path) {
    return std::string(name_prefix).append(path);
}

struct Release {
    std::string_view name;
    int version = 0;
};

/// From 1.13 on, the oldest first.
[[nodiscard]] std::span<const Release> releases();
[[nodiscard]] inline int newest_version() {
    return releases().back().version;
}

struct Property {
    std::string_view key;
    std::string_view initial;
    std::vector<std::string_view> values;
};

/// A block, over a range of versions in which its properties did not change.
struct Block {
    std::string_view name;
    int since = 0;
    /// The first version after the range.
    int until = 0;
    /// Sorted by key.
    std::span<const Property> properties;
    /// The light that its default state emits, and the levels that it takes from light, each up to 15.
    int light = 0;
    int opacity = 0;

    /// Null if the block has no such property.
    [[nodiscard]] const Property* property(std::string_view key) const;
    [[nodiscard]] bool allows(std::string_view key, std::string_view value) const;
    /// Whether it allows every property in a state such as `minecraft:lever[face=wall]`.
    [[nodiscard]] bool allows(std::string_view state) const;
};

/// Sorted by name, then by version.
[[nodiscard]] std::span<const Block> blocks();
/// The entries of one name. Empty if no version has it.
[[nodiscard]] std::span<const Block> history(std::string_view name);
/// Null if that version has no such block.
[[nodiscard]] const Block* find_block(std::string_view name, int version);
[[nodiscard]] bool has_item(std::string_view name, int version);
/// The items of a version, in no order.
[[nodiscard]] std::vector<std::string_view> items_in(int version);

enum class Registry { block, item, mob, enchantment, effect };

struct Rename {
    Registry registry = Registry::block;
    int version = 0;
    std::string_view from;
    std::string_view to;
    /// Whether the old name has since been given to something else.
    bool reused = false;
};

/// The oldest first.
[[nodiscard]] std::span<const Rename> renames();
/// The name in version `to` of what version `from`, or any older one, called `name`.
[[nodiscard]] std::string_view renamed(Registry registry, std::string_view name, int from, int to);

/// A block or an item of 1.12.
struct NumericId {
    int id = 0;
    std::string_view name;
    /// By data value or damage: a block's state today, or an item's name in 1.13. Empty where it is unused.
    std::vector<std::string_view> variants;
    /// Of a block, what a note block on it plays.
    std::string_view instrument;
    /// Of an item, whether its damage is wear.
    bool wears = false;
};

/// The blocks or the items, sorted by id.
[[nodiscard]] std::span<const NumericId> numeric_ids(Registry registry);
/// Null if there is none.
[[nodiscard]] const NumericId* find_numeric_id(Registry registry, int id);
[[nodiscard]] const NumericId* find_numeric_id(Registry registry, std::string_view name);
/// The name that replaced the number of a mob, an enchantment or an effect. Empty if there is none.
[[nodiscard]] std::string_view name_of_number(Registry registry, int number);

}  // namespace loam::java
