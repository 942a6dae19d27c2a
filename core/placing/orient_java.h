#pragma once

#include "core/placing/click.h"

namespace loam {

/// The state that Minecraft gives a block when a player places it, with every property of the context's
/// version. The catalogue must have the block.
[[nodiscard]] std::string orient_java_block(std::string_view name, const PlacementContext& context);

}  // namespace loam
