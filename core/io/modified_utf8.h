#pragma once

#include <string>
#include <string_view>

// NBT holds Java's modified UTF-8, in which a zero is two bytes, and a character beyond U+FFFF is a surrogate
// pair of two sequences of three bytes. Both functions copy what is malformed.

namespace loam {

[[nodiscard]] std::string to_modified_utf8(std::string_view text);
[[nodiscard]] std::string from_modified_utf8(std::string_view text);

}  // namespace loam
