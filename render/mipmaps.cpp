#include "render/mipmaps.h"

namespace loam {

std::vector<Image> make_mipmaps(const Image& image, int size) {
    Image full(size, size);
    for (int index = 0; index < size * size; ++index) {
        full.pixels[index] = image.at(index % size * image.width / size, index / size * image.height / size);
    }
    const Rgba overall = average(full, 0, 0, size, white);
    std::vector<Image> levels;
    for (int width = size; width > 0; width /= 2) {
        Image& level = levels.emplace_back(width, width);
        const int side = size / width;
        for (int index = 0; index < width * width; ++index) {
            level.pixels[index] = average(full, index % width * side, index / width * side, side, overall);
        }
    }
    return levels;
}

}  // namespace loam
