#pragma once

#include <optional>
#include <string_view>

#include "core/image/image.h"

namespace loam::luanti {

/// Parses `#RGB`, `#RGBA`, `#RRGGBB`, `#RRGGBBAA`, or a name from CSS with an optional `#A` or `#AA`.
[[nodiscard]] std::optional<Rgba> parse_colour_string(std::string_view text);

}  // namespace loam::luanti
