#pragma once

#include "core/formats/upgrade/upgrade.h"

namespace loam::java {

/// Upgrades a name, a line of a sign or a page. These were plain text, then JSON, and since 1.21.5 are NBT.
void upgrade_text(nbt::Value& text, const Upgrade& upgrade);

/// The text without its style. `component` is NBT, as since 1.21.5.
[[nodiscard]] std::string words_of_component(const nbt::Value& component);

/// Returns plain text as a text component of the new version.
[[nodiscard]] nbt::Value literal_text(std::string_view plain, const Upgrade& upgrade);

}  // namespace loam::java
