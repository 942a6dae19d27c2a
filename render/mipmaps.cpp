#include "render/mipmaps.h"

#include <glm/glm.hpp>

namespace loam {
namespace {

/// The average of a square of pixels, or `if_clear` if they are all clear.
Rgba average(const Image& image, glm::ivec2 corner, int side, Rgba if_clear) {
    glm::vec4 sum(0);
    for (int y = corner.y; y < corner.y + side; ++y) {
        for (int x = corner.x; x < corner.x + side; ++x) {
            const Rgba pixel = image.at(x, y);
            const glm::vec3 colour(pixel.red, pixel.green, pixel.blue);
            sum += glm::vec4(colour * colour, 1) * static_cast<float>(pixel.alpha);
        }
    }
    if (sum.a == 0) {
        return {if_clear.red, if_clear.green, if_clear.blue, 0};
    }
    const glm::u8vec4 mean(
        glm::round(glm::vec4(glm::sqrt(glm::vec3(sum) / sum.a), sum.a / static_cast<float>(side * side))));
    return {mean.r, mean.g, mean.b, mean.a};
}

}  // namespace

std::vector<Image> make_mipmaps(const Image& image, int size) {
    Image full(size, size);
    for (int index = 0; index < size * size; ++index) {
        full.pixels[index] = image.at(index % size * image.width / size, index / size * image.height / size);
    }
    const Rgba overall = average(full, {0, 0}, size, white);
    std::vector<Image> levels;
    for (int width = size; width > 0; width /= 2) {
        Image& level = levels.emplace_back(width, width);
        const int side = size / width;
        for (int index = 0; index < width * width; ++index) {
            level.pixels[index] =
                average(full, glm::ivec2(index % width, index / width) * side, side, overall);
        }
    }
    return levels;
}

}  // namespace loam
