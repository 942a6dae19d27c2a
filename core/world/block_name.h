#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "core/image.h"

// A block's name is `air`, a colour such as `#c0ffee`, or `namespace:block`, which may end in
// properties: `minecraft:oak_stairs[facing=north,half=top]`.

namespace loam {

inline constexpr std::size_t max_block_name_length = 1024;

[[nodiscard]] std::string colour_name(Rgba colour);
[[nodiscard]] std::optional<Rgba> parse_colour(std::string_view name);

/// The name without its properties.
[[nodiscard]] std::string_view base_name(std::string_view name);

/// Whether `name` has one of the forms above.
[[nodiscard]] bool is_block_name(std::string_view name);

}  // namespace loam
