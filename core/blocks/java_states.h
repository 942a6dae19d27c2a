#pragma once

#include "core/blocks/java_catalog.h"

// What the catalogue says of one state, such as `minecraft:furnace[lit=true]`.

namespace loam::java {

/// The entry that allows the state, and of several the one that is nearest to the default version. If none
/// allows it, the nearest of that name. Null if no version has the name.
[[nodiscard]] const Block* block_of_state(std::string_view state);

/// Spells out the block's properties, with the default for each that is absent or invalid, and drops others.
[[nodiscard]] std::string with_every_property(std::string_view state, const Block& block);

/// The level of light that the state emits. The catalogue has that of the default state alone.
[[nodiscard]] int emission_of_state(std::string_view state, const Block& block);

}  // namespace loam::java
