#pragma once

#include <string>

namespace loam::java {

/// Fills each property that a state lacks, with the game's default unless the block would then decay, dry up,
/// fall or spill water. A block that the version does not have is returned as it is.
[[nodiscard]] std::string lasting_state(std::string state, int version);

/// Sets each property of `given` in `state`.
[[nodiscard]] std::string with_properties_of(std::string state, std::string_view given);

}  // namespace loam::java
