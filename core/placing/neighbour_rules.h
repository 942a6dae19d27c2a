#pragma once

#include <string>

#include "core/placing/neighbours.h"

// The properties that Minecraft before 1.13, and Luanti, did not store but worked out from neighbours.

namespace loam {

/// Returns the name of the block at offset zero, with its derived properties.
using NeighbourRule = std::string (*)(const Neighbours& around);

/// Removes the properties that a rule derives from a state of Minecraft, which marks it for that rule.
[[nodiscard]] std::string without_derived_properties(std::string state);

/// Null if the block is complete.
[[nodiscard]] NeighbourRule neighbour_rule_for(const NamedLook& block);

// The rules that editing shares.
[[nodiscard]] std::string derive_connections(const Neighbours& around);
[[nodiscard]] std::string derive_stair_shape(const Neighbours& around);
/// Pairs chests that have the same name.
[[nodiscard]] std::string derive_chest_half(const Neighbours& around);
[[nodiscard]] std::string derive_gate_height(const Neighbours& around);
[[nodiscard]] std::string derive_tripwire(const Neighbours& around);
[[nodiscard]] std::string derive_chorus_branches(const Neighbours& around);
/// As before 1.16: only the sides that lead to something.
[[nodiscard]] std::string derive_wire_sides(const Neighbours& around);

}  // namespace loam
