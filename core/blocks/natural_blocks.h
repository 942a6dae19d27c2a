#pragma once

#include <string_view>

namespace loam {

// Both go by the naming conventions of Loam and the games, so they also know many blocks of mods.

/// What covers natural ground: grass, earth, sand, gravel and snow.
[[nodiscard]] bool is_soil(std::string_view name);

/// Soil, unworked rock, ore, ice and the parts of trees.
[[nodiscard]] bool is_landscape(std::string_view name);

}  // namespace loam
