#pragma once

#include <cstdint>
#include <optional>
#include <vector>

namespace loam {

/// A character's picture. One pixel becomes one block.
struct Glyph {
    /// The first column, from the pen, and the highest row, from the row that stands on the baseline.
    int left = 0;
    int top = 0;
    int width = 0;
    int height = 0;
    /// How far the pen moves on.
    int advance = 0;
    /// In rows from the top.
    std::vector<std::uint8_t> ink;

    [[nodiscard]] bool has_ink(int column, int row) const { return ink[row * width + column] != 0; }
};

/// A typeface at one size, for one thread at a time.
class Font {
public:
    virtual ~Font() = default;

    /// Nothing if the font lacks the character.
    [[nodiscard]] virtual std::optional<Glyph> glyph(char32_t character) const = 0;
    /// What to add to the advance between two characters.
    [[nodiscard]] virtual int kerning(char32_t /*left*/, char32_t /*right*/) const { return 0; }
    /// From one baseline to the next.
    [[nodiscard]] virtual int line_height() const = 0;
};

}  // namespace loam
