#pragma once

#include "core/placing/neighbours.h"

// The block updates of fences, panes and walls.

namespace loam {

[[nodiscard]] std::string update_fence_or_pane(const BlockUpdate& update);
/// Its height and its post depend on the block above, so walls must be updated from the top down.
[[nodiscard]] std::string update_wall(const BlockUpdate& update);
/// Minetest Game has one node for a straight pane, and another for a corner or a junction.
[[nodiscard]] std::string update_luanti_pane(const BlockUpdate& update);

}  // namespace loam
