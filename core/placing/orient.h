#pragma once

#include "core/placing/click.h"

namespace loam {

/// Returns `name` as its game would place it: stairs rise away from the camera, a furnace faces it, a slab
/// takes the half that was clicked, and a torch on a side is a wall torch. Properties that are no direction
/// are kept. Of a block with two halves, this is the lower one or the foot.
[[nodiscard]] std::string orient(const BlockCatalog& catalog, std::string_view name,
                                 const PlacementContext& context);

}  // namespace loam
