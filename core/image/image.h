#pragma once

#include <algorithm>
#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace loam {

/// An sRGB colour with straight alpha.
struct Rgba {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;
    std::uint8_t alpha = 255;

    friend bool operator==(Rgba, Rgba) = default;
};

inline constexpr Rgba white{255, 255, 255, 255};

/// Pixels in rows from the top.
struct Image {
    int width = 0;
    int height = 0;
    std::vector<Rgba> pixels;

    Image() = default;
    Image(int columns, int rows, Rgba colour = {})
        : width(columns), height(rows), pixels(static_cast<std::size_t>(columns) * rows, colour) {}

    [[nodiscard]] Rgba& at(int x, int y) { return pixels[static_cast<std::size_t>(y) * width + x]; }
    [[nodiscard]] Rgba at(int x, int y) const { return pixels[static_cast<std::size_t>(y) * width + x]; }

    friend bool operator==(const Image&, const Image&) = default;
};

/// Averages a square of pixels in approximately linear light (gamma 2), weighted by alpha. If all are fully
/// transparent, returns the colour of `if_clear` with zero alpha.
[[nodiscard]] Rgba average(const Image& image, int left, int top, int side, Rgba if_clear);

/// Like `average`, for the whole image.
[[nodiscard]] Rgba mean_colour(const Image& image);

/// Multiplies red, green and blue, and keeps the alpha of `colour`.
[[nodiscard]] constexpr Rgba tinted(Rgba colour, Rgba tint) {
    const auto times = [](int a, int b) { return static_cast<std::uint8_t>(a * b / 255); };
    return {times(colour.red, tint.red), times(colour.green, tint.green), times(colour.blue, tint.blue),
            colour.alpha};
}

/// Blends all four channels, `amount` 255ths of the way to `to`.
[[nodiscard]] constexpr Rgba mixed(Rgba from, Rgba to, int amount) {
    const auto blend = [amount](int a, int b) {
        return static_cast<std::uint8_t>((a * (255 - amount) + b * amount + 127) / 255);
    };
    return {blend(from.red, to.red), blend(from.green, to.green), blend(from.blue, to.blue),
            blend(from.alpha, to.alpha)};
}

/// Nearest-neighbour scaling.
[[nodiscard]] Image resampled(const Image& image, int width, int height);
/// Halves each side that is longer than one, as `average` does.
[[nodiscard]] Image halved(const Image& image, Rgba if_clear);
[[nodiscard]] Image cropped(const Image& image, int left, int top, int width, int height);

/// Flips an image with rows of `width` values vertically.
template <class Value>
void flip_rows(std::vector<Value>& values, int width) {
    for (auto top = values.begin(), bottom = values.end(); bottom - top > width; top += width) {
        bottom -= width;
        std::swap_ranges(top, top + width, bottom);
    }
}

/// Reads any kind of PNG no wider or taller than `max_size`. Errors name `origin`.
[[nodiscard]] Image decode_png(std::string_view bytes, const std::filesystem::path& origin, int max_size);

/// Encodes as RGBA, keeping the alpha.
[[nodiscard]] std::string encode_png(const Image& image);

}  // namespace loam
