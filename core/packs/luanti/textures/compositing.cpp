#include "core/packs/luanti/textures/compositing.h"

#include <utility>

namespace loam::luanti {
namespace {

Rgba pixel_over(Rgba base, Rgba top) {
    const int top_weight = top.alpha * 255;
    const int base_weight = base.alpha * (255 - top.alpha);
    const int total = top_weight + base_weight;
    if (total == 0) {
        // An opaque node shows the colours of clear pixels too.
        return base == clear_pixel ? top : base;
    }
    const auto blend = [&](int below, int above) {
        return static_cast<std::uint8_t>((below * base_weight + above * top_weight + total / 2) / total);
    };
    return {blend(base.red, top.red), blend(base.green, top.green), blend(base.blue, top.blue),
            static_cast<std::uint8_t>((total + 127) / 255)};
}

}  // namespace

void match_sizes(Image& a, Image& b) {
    if (a.pixels.size() < b.pixels.size()) {
        a = resampled(a, b.width, b.height);
    } else if (a.width != b.width || a.height != b.height) {
        b = resampled(b, a.width, a.height);
    }
}

void blit(Image& base, const Image& top, int left, int up) {
    for (int y = std::max(up, 0); y < std::min(base.height, up + top.height); ++y) {
        for (int x = std::max(left, 0); x < std::min(base.width, left + top.width); ++x) {
            base.at(x, y) = pixel_over(base.at(x, y), top.at(x - left, y - up));
        }
    }
}

Image cut_out(const Image& image, int left, int up, int width, int height) {
    Image part(width, height, clear_pixel);
    blit(part, image, -left, -up);
    return part;
}

Image flipped_and_turned(const Image& image, bool flipped, int quarter_turns) {
    const bool sideways = quarter_turns % 2 == 1;
    Image turned(sideways ? image.height : image.width, sideways ? image.width : image.height);
    for (int y = 0; y < image.height; ++y) {
        for (int x = 0; x < image.width; ++x) {
            int column = flipped ? image.width - 1 - x : x;
            int row = y;
            for (int turn = 0; turn < quarter_turns; ++turn) {
                column = std::exchange(row, (turn % 2 == 0 ? image.width : image.height) - 1 - column);
            }
            turned.at(column, row) = image.at(x, y);
        }
    }
    return turned;
}

void multiply_colours(Image& image, Rgba colour) {
    for (Rgba& pixel : image.pixels) {
        pixel = tinted(pixel, colour);
    }
}

}  // namespace loam::luanti
