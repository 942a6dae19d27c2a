#include "core/text/pixel_font.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <span>

#include "core/base/embedded.h"
#include "core/base/text.h"
#include "core/text/utf8.h"

namespace loam {
namespace {

using PixelGlyphs = std::map<char32_t, Glyph>;

std::vector<std::string_view> font_words(std::string_view line) {
    std::vector<std::string_view> words = split(line, ' ');
    std::erase(words, std::string_view());
    return words;
}

/// The picture in one column of a sheet, without its empty rows at the top and the bottom.
Glyph glyph_in_sheet(std::span<const std::string_view> rows, std::size_t column) {
    Glyph glyph{.top = pixel_font_size - 1};
    for (const std::string_view row : rows) {
        const std::string_view pixels = font_words(row).at(column);
        glyph.width = static_cast<int>(pixels.size());
        if (glyph.ink.empty() && pixels.find('#') == std::string_view::npos) {
            --glyph.top;
            continue;
        }
        for (const char pixel : pixels) {
            glyph.ink.push_back(pixel == '#' ? 1 : 0);
        }
        if (pixels.find('#') != std::string_view::npos) {
            glyph.height = static_cast<int>(glyph.ink.size()) / glyph.width;
        }
    }
    glyph.ink.resize(glyph.width * glyph.height);
    glyph.advance = glyph.width + 1;
    return glyph;
}

/// Centres a mark over a letter with a row between, or hangs it from the letter's foot.
Glyph with_accent(const Glyph& letter, const Glyph& mark, bool above) {
    Glyph both{.top = letter.top + (above ? mark.height + 1 : 0),
               .width = std::max(letter.width, mark.width),
               .height = letter.height + mark.height + (above ? 1 : 0)};
    both.advance = both.width + 1;
    both.ink.resize(both.width * both.height);
    const auto add = [&](const Glyph& part, int first_row) {
        for (int row = 0; row < part.height; ++row) {
            std::copy_n(part.ink.begin() + row * part.width, part.width,
                        both.ink.begin() + (first_row + row) * both.width + (both.width - part.width) / 2);
        }
    };
    add(letter, both.top - letter.top);
    add(mark, above ? 0 : letter.height);
    return both;
}

/// The file explains its own form.
PixelGlyphs read_pixel_glyphs() {
    const std::vector<std::string_view> lines =
        split(find_embedded(embedded_resources(), "fonts/pixel.txt"), '\n');
    PixelGlyphs glyphs{{U' ', {.advance = 3}}, {U'\u00a0', {.advance = 3}}};
    std::map<std::string_view, Glyph> marks;
    for (auto line = lines.begin(); line != lines.end(); ++line) {
        const std::vector<std::string_view> words = font_words(*line);
        const std::span rows(line + 1, std::find(line + 1, lines.end(), std::string_view()));
        for (std::size_t index = 1; index < words.size(); ++index) {
            if (words[0] == "glyphs") {
                glyphs[decode_utf8(words[index]).at(0)] = glyph_in_sheet(rows, index - 1);
            } else if (words[0] == "marks") {
                marks[words[index]] = glyph_in_sheet(rows, index - 1);
            } else if ((words[0] == "above" || words[0] == "below") && index > 1) {
                const std::u32string pair = decode_utf8(words[index]);
                glyphs[pair.at(0)] =
                    with_accent(glyphs.at(pair.at(1)), marks.at(words[1]), words[0] == "above");
            }
        }
    }
    return glyphs;
}

class PixelFont : public Font {
public:
    explicit PixelFont(int size) : size_(size) {}

    [[nodiscard]] std::optional<Glyph> glyph(char32_t character) const override {
        static const PixelGlyphs glyphs = read_pixel_glyphs();
        const auto found = glyphs.find(character);
        if (found == glyphs.end()) {
            return std::nullopt;
        }
        const Glyph& small = found->second;
        // Rows are scaled from the baseline, so that they line up from letter to letter.
        Glyph large{.top = scaled(small.top + 1) - 1, .width = scaled(small.width)};
        large.advance = scaled(small.advance);
        for (int row = 0; row < small.height; ++row) {
            for (int y = scaled(small.top - row); y < scaled(small.top - row + 1); ++y, ++large.height) {
                for (int column = 0; column < small.width; ++column) {
                    large.ink.insert(large.ink.end(), scaled(column + 1) - scaled(column),
                                     small.has_ink(column, row) ? 1 : 0);
                }
            }
        }
        return large;
    }

    [[nodiscard]] int line_height() const override {
        // Room for an accented capital below a descender.
        constexpr int rows = 12;
        return scaled(rows);
    }

private:
    [[nodiscard]] int scaled(int pixels) const {
        return static_cast<int>(std::lround(static_cast<double>(pixels) * size_ / pixel_font_size));
    }

    int size_;
};

}  // namespace

std::unique_ptr<Font> open_pixel_font(int size) {
    return std::make_unique<PixelFont>(size);
}

}  // namespace loam
