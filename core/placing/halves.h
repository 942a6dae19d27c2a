#pragma once

#include <optional>

#include "core/placing/neighbours.h"

// Blocks that take two voxels: doors, beds and tall plants.

namespace loam {

struct OtherHalf {
    VoxelPos offset;
    /// Empty for the hidden top of a door of Luanti, which does not say what it belongs to.
    std::string name;
    /// Whether the other half is the upper one or the head.
    bool is_second = true;

    /// Whether `block` is that half, in any state that fits.
    [[nodiscard]] bool matches(std::string_view block) const;
};

/// Returns nothing for a block that is whole. One that does not say which half it is counts as the first.
[[nodiscard]] std::optional<OtherHalf> other_half(std::string_view name, const BlockCatalog& catalog);

/// The block update of a half. It vanishes if the edit removed the other one, and a row of halves that do not
/// say which they are is paired off.
[[nodiscard]] std::string update_half(const BlockUpdate& update);

/// The second half that a new first half lacks, if there is room for it. `updated` is from `update_half`.
[[nodiscard]] std::optional<OtherHalf> missing_half(std::string_view updated, const BlockUpdate& update);

[[nodiscard]] bool is_luanti_door(std::string_view name);

}  // namespace loam
