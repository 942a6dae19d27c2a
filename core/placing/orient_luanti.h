#pragma once

#include "core/placing/click.h"

namespace loam {

/// Sets a node's `param2` as Luanti does, and as Minetest Game does for its stairs, trees, torches and doors.
/// The bits that hold a colour are kept.
[[nodiscard]] std::string orient_luanti_node(const BlockCatalog& catalog, std::string_view name,
                                             ParamType2 type, const PlacementContext& context);

}  // namespace loam
