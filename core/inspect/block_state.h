#pragma once

#include "core/edit/edited_world.h"

namespace loam {

struct StateProperty {
    std::string key;
    /// The default, if the name does not spell it out.
    std::string value;
    /// Empty if any word will do.
    std::vector<std::string> values;

    friend bool operator==(const StateProperty&, const StateProperty&) = default;
};

/// The properties that a block can have: the catalogue's for a block of Minecraft, `param2` for a node of
/// Luanti, and those of its shape for a block with a definition. Any others that it spells out follow.
/// `world_version` is that of the Minecraft world that it is in, if any.
[[nodiscard]] std::vector<StateProperty> state_properties(std::string_view name, const BlockCatalog& catalog,
                                                          std::optional<int> world_version);

/// Sets properties of one block, each given as "key=value", without any block update. It keeps its extra
/// data, and its other half changes with it, and moves if it must. Throws Error for a property or a value
/// that the block cannot have, or if the other half has no room.
void set_block_state(Transaction& transaction, VoxelPos pos, std::span<const std::string> assignments);

}  // namespace loam
