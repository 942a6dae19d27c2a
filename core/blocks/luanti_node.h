#pragma once

#include <optional>
#include <string>

#include "core/blocks/block_catalog.h"

namespace loam {

struct LuantiNode {
    std::string name = "air";
    std::uint8_t param2 = 0;
    /// The probability, out of 127, that a schematic places the node.
    std::uint8_t chance = 127;
};

/// Converts a node to a block name. The orientation of stairs, slabs and logs becomes Loam's properties, so
/// that they are drawn with it; anything else is kept in `param2` and `chance` properties. Throws Error for
/// an invalid node name.
[[nodiscard]] std::string block_for(const LuantiNode& node, const BlockCatalog& catalog);
[[nodiscard]] LuantiNode node_for(std::string_view name, const BlockCatalog& catalog);

/// Returns a name that `block_for` accepts, and that `node_for` turns back into this one. Most are unchanged.
/// One that is no block name, or looks like another game's, has "+" and two hex digits for each odd byte.
[[nodiscard]] std::string escaped_node_name(std::string_view name);

/// What Minetest Game's definition of a node says.
struct MinetestGameNode {
    ParamType2 paramtype2 = ParamType2::none;
    bool passes_light = false;
    bool passes_sunlight = false;
    std::uint8_t light_source = 0;
    /// Whether the game gives it metadata, such as an inventory, when it is placed.
    bool has_metadata = false;
};

/// Null for any other node.
[[nodiscard]] const MinetestGameNode* find_minetest_game_node(std::string_view name);
/// In no order.
[[nodiscard]] std::vector<std::string_view> minetest_game_node_names();

/// From the block's definition, its mod, or else Minetest Game's. Returns nothing for a node that none has.
[[nodiscard]] std::optional<ParamType2> paramtype2_of(std::string_view name, const BlockCatalog& catalog);

/// Also exchanges a node for its mirror image, where that is another node.
[[nodiscard]] LuantiNode oriented_node(LuantiNode node, ParamType2 type, Orientation turn);

}  // namespace loam
