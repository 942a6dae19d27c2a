#include "render/world/mipmaps.h"

#include <bit>

namespace loam {

void preserve_alpha_coverage(std::vector<Image>& levels) {
    constexpr int threshold = 128;
    const std::vector<Rgba>& full = levels.front().pixels;
    const std::size_t passing =
        std::ranges::count_if(full, [](Rgba pixel) { return pixel.alpha >= threshold; });
    for (std::size_t level = 1; level < levels.size() && passing > 0; ++level) {
        std::vector<Rgba> sorted = levels[level].pixels;
        // A few specks are better lost than grown to a whole texel.
        constexpr std::size_t most_growth = 8;
        if (passing * sorted.size() * most_growth < full.size()) {
            break;
        }
        const std::size_t wanted = (passing * sorted.size() + full.size() - 1) / full.size();
        std::ranges::nth_element(sorted, sorted.begin() + static_cast<std::ptrdiff_t>(wanted) - 1,
                                 std::greater(), &Rgba::alpha);
        const int cutoff = std::clamp<int>(sorted[wanted - 1].alpha, 1, threshold);
        for (Rgba& pixel : levels[level].pixels) {
            pixel.alpha = std::min(pixel.alpha * threshold / cutoff, 255);
        }
    }
}

std::vector<Image> make_mipmaps(const Image& image, int size) {
    const auto own_size = static_cast<int>(std::bit_ceil<unsigned>(std::max(image.width, image.height)));
    Image full = resampled(image, own_size, own_size);
    const Rgba overall = mean_colour(full);
    for (Rgba& pixel : full.pixels) {
        pixel = pixel.alpha == 0 ? Rgba{overall.red, overall.green, overall.blue, 0} : pixel;
    }
    std::vector<Image> levels;
    for (int width = size; width > 0; width /= 2) {
        // Levels above the picture's own size only repeat its texels.
        if (width >= own_size) {
            levels.push_back(resampled(full, width, width));
            continue;
        }
        Image& level = levels.emplace_back(width, width);
        const int side = own_size / width;
        for (int index = 0; index < width * width; ++index) {
            level.pixels[index] = average(full, index % width * side, index / width * side, side, overall);
        }
    }
    return levels;
}

}  // namespace loam
