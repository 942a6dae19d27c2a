#pragma once

#include "core/placing/click.h"

namespace loam {

/// Orients a block by the properties that its form has, which are spelled as in Minecraft.
[[nodiscard]] std::string orient_form(std::string_view name, Form form, const PlacementContext& context);

}  // namespace loam
