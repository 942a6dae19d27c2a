#include "core/packs/luanti/textures/modifier_arguments.h"

#include <fmt/format.h>

#include <charconv>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/packs/luanti/textures/colour_string.h"

namespace loam::luanti {
namespace {

/// Luanti ignores whatever follows the digits.
int leading_number(std::string_view text) {
    // Sums and products of two such numbers fit an int.
    constexpr int limit = 1 << 15;
    text = trim(text);
    text.remove_prefix(text.starts_with('+') ? 1 : 0);
    int value = 0;
    if (std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc()) {
        throw Error(fmt::format("\"{}\" in a texture modifier is not a number", printable(text)));
    }
    return std::clamp(value, -limit, limit);
}

}  // namespace

std::vector<std::string_view> split_unescaped(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    std::size_t start = 0;
    int nesting = 0;
    for (std::size_t at = 0; at < text.size() && nesting >= 0; ++at) {
        if (text[at] == '\\') {
            ++at;
        } else if (text[at] == separator && nesting == 0) {
            parts.push_back(text.substr(start, at - start));
            start = at + 1;
        } else {
            nesting += (text[at] == '(' ? 1 : 0) - (text[at] == ')' ? 1 : 0);
        }
    }
    if (nesting != 0) {
        throw Error("the parentheses in a texture's name are not balanced");
    }
    parts.push_back(text.substr(start));
    return parts;
}

std::string without_escapes(std::string_view text) {
    std::string plain;
    for (std::size_t at = 0; at < text.size(); ++at) {
        at += text[at] == '\\' && at + 1 < text.size() ? 1 : 0;
        plain += text[at];
    }
    return plain;
}

std::string Modifier::texture(std::size_t index) const {
    return index < size() ? without_escapes({text(index).begin(), parts_.back().end()}) : "";
}

int Modifier::number(std::size_t index, int fallback, int min, int max) const {
    return text(index).empty() ? fallback : std::clamp(leading_number(text(index)), min, max);
}

Rgba Modifier::colour(std::size_t index) const {
    const std::optional<Rgba> parsed = parse_colour_string(text(index));
    if (!parsed) {
        throw Error(fmt::format("\"{}\" in a texture modifier is not a colour", printable(text(index))));
    }
    return *parsed;
}

std::vector<int> modifier_numbers(std::string_view text, char separator, std::size_t count) {
    std::vector<int> numbers;
    std::ranges::transform(split(text, separator), std::back_inserter(numbers), leading_number);
    if (numbers.size() != count) {
        throw Error(fmt::format("\"{}\" in a texture modifier is not {} numbers", printable(text), count));
    }
    return numbers;
}

}  // namespace loam::luanti
