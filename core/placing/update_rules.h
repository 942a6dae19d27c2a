#pragma once

#include "core/placing/neighbours.h"

// Block updates: how a block's state follows its neighbours when one of them is edited.

namespace loam {

/// The furthest along any axis that an edit updates a block, but for the walls under a wall.
inline constexpr int update_reach = 2;

struct UpdateRule {
    /// Returns the new name of the block at offset zero. Null if the block never changes.
    std::string (*apply)(const BlockUpdate& update) = nullptr;
    /// Whether an edit updates it from a diagonal, or from two above or below, and not only through a face.
    bool reaches_far = false;
};

[[nodiscard]] UpdateRule update_rule_for(const NamedLook& block, const BlockCatalog& catalog);

}  // namespace loam
