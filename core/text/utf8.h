#pragma once

#include <string>
#include <string_view>

namespace loam {

/// Throws UsageError, naming the byte, unless `text` is valid UTF-8.
[[nodiscard]] std::u32string decode_utf8(std::string_view text);

/// Such as `"é" (U+00E9)`. A control character has only its number.
[[nodiscard]] std::string describe_character(char32_t character);

}  // namespace loam
