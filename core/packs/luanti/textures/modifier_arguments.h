#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/image/image.h"

// The syntax of texture modifiers. Functions throw Error for what is malformed.

namespace loam::luanti {

/// Splits at each separator that is neither escaped by a backslash nor within parentheses.
[[nodiscard]] std::vector<std::string_view> split_unescaped(std::string_view text, char separator);
/// Removes one level of backslashes.
[[nodiscard]] std::string without_escapes(std::string_view text);

/// A modifier such as `[colorize:red:128`.
class Modifier {
public:
    /// `text` starts after the bracket.
    explicit Modifier(std::string_view text) : parts_(split_unescaped(text, ':')) {}

    [[nodiscard]] std::string_view name() const { return parts_.front(); }
    [[nodiscard]] std::size_t size() const { return parts_.size() - 1; }
    /// Empty if there is no such argument.
    [[nodiscard]] std::string_view text(std::size_t index) const {
        return index < size() ? parts_[index + 1] : "";
    }
    /// All arguments from `index` on, unescaped.
    [[nodiscard]] std::string texture(std::size_t index) const;
    [[nodiscard]] int number(std::size_t index, int fallback, int min, int max) const;
    [[nodiscard]] Rgba colour(std::size_t index) const;

private:
    std::vector<std::string_view> parts_;
};

/// Reads `count` numbers, as in "16x32" or "0,-8". Fractions are cut off, as Luanti does.
[[nodiscard]] std::vector<int> modifier_numbers(std::string_view text, char separator, std::size_t count);

}  // namespace loam::luanti
