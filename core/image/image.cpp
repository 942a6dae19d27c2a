#include "core/image/image.h"

#include <fmt/core.h>
#include <png.h>

#include <glm/glm.hpp>

#include "core/base/error.h"
#include "core/io/files.h"

namespace loam {
namespace {

struct PngImage : png_image {
    PngImage() : png_image{} { version = PNG_IMAGE_VERSION; }
    ~PngImage() { png_image_free(this); }
    PngImage(const PngImage&) = delete;
    PngImage& operator=(const PngImage&) = delete;
};

Rgba average_of_rectangle(const Image& image, int left, int top, glm::ivec2 size, Rgba if_clear) {
    glm::vec4 sum(0);
    for (int y = top; y < top + size.y; ++y) {
        for (int x = left; x < left + size.x; ++x) {
            const Rgba pixel = image.at(x, y);
            const glm::vec3 colour(pixel.red, pixel.green, pixel.blue);
            sum += glm::vec4(colour * colour, 1) * static_cast<float>(pixel.alpha);
        }
    }
    if (sum.a == 0) {
        return {if_clear.red, if_clear.green, if_clear.blue, 0};
    }
    const glm::u8vec4 mean(glm::round(
        glm::vec4(glm::sqrt(glm::vec3(sum) / sum.a), sum.a / static_cast<float>(size.x * size.y))));
    return {mean.r, mean.g, mean.b, mean.a};
}

}  // namespace

Rgba average(const Image& image, int left, int top, int side, Rgba if_clear) {
    return average_of_rectangle(image, left, top, {side, side}, if_clear);
}

Rgba mean_colour(const Image& image) {
    return average_of_rectangle(image, 0, 0, {image.width, image.height}, white);
}

Image resampled(const Image& image, int width, int height) {
    Image result(width, height);
    std::vector<int> columns(width);
    for (int x = 0; x < width; ++x) {
        columns[x] = x * image.width / width;
    }
    for (int y = 0; y < height; ++y) {
        const int row = y * image.height / height;
        std::ranges::transform(columns, &result.at(0, y), [&](int column) { return image.at(column, row); });
    }
    return result;
}

Image halved(const Image& image, Rgba if_clear) {
    const glm::ivec2 step(std::min(image.width, 2), std::min(image.height, 2));
    Image result(image.width / step.x, image.height / step.y);
    for (int y = 0; y < result.height; ++y) {
        for (int x = 0; x < result.width; ++x) {
            result.at(x, y) = average_of_rectangle(image, x * step.x, y * step.y, step, if_clear);
        }
    }
    return result;
}

Image cropped(const Image& image, int left, int top, int width, int height) {
    Image result(width, height);
    for (int y = 0; y < height; ++y) {
        std::copy_n(&image.pixels[static_cast<std::size_t>(top + y) * image.width + left], width,
                    &result.at(0, y));
    }
    return result;
}

Image decode_png(std::string_view bytes, const std::filesystem::path& origin, int max_size) {
    PngImage png;
    if (png_image_begin_read_from_memory(&png, bytes.data(), bytes.size()) == 0) {
        throw Error(origin, fmt::format("not a readable PNG ({})", png.message));
    }
    if (std::max(png.width, png.height) > static_cast<unsigned>(max_size)) {
        throw Error(origin,
                    fmt::format("{}x{} pixels is over the limit of {}", png.width, png.height, max_size));
    }
    png.format = PNG_FORMAT_RGBA;
    png.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
    Image image(static_cast<int>(png.width), static_cast<int>(png.height));
    if (png_image_finish_read(&png, nullptr, image.pixels.data(), 0, nullptr) == 0) {
        throw Error(origin, fmt::format("damaged PNG ({})", png.message));
    }
    return image;
}

std::string encode_png(const Image& image) {
    PngImage png;
    png.width = image.width;
    png.height = image.height;
    png.format = PNG_FORMAT_RGBA;
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(png);
    std::string bytes(size, '\0');
    if (png_image_write_to_memory(&png, bytes.data(), &size, 0, image.pixels.data(), 0, nullptr) == 0) {
        throw Error(fmt::format("a PNG cannot be made ({})", png.message));
    }
    bytes.resize(size);
    return bytes;
}

}  // namespace loam
