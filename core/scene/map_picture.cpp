#include "core/scene/map_picture.h"

#include <glm/glm.hpp>

#include "core/parallel.h"

namespace loam {
namespace {

constexpr int band_rows = 16;
const glm::vec3 nothing_colour(34, 40, 52);
const glm::vec3 to_light = glm::normalize(glm::vec3(-0.6, 0.75, -0.45));

std::vector<glm::vec3> block_colours(const BlockTable& blocks) {
    std::vector<glm::vec3> colours;
    for (const std::string& name : blocks.names()) {
        const Rgba colour = blocks.catalog()->average_colour(name);
        colours.emplace_back(colour.red, colour.green, colour.blue);
    }
    colours[air] = nothing_colour;
    return colours;
}

Rgba shade(const Surface& surface, glm::vec2 slope, std::span<const glm::vec3> colours) {
    glm::vec3 colour = glm::mix(colours[surface.block], colours[surface.canopy] * 0.8F, surface.canopy_share);
    if (surface.block != air) {
        colour *=
            0.42F +
            0.76F * std::max(glm::dot(glm::normalize(glm::vec3(-slope.x, 1, -slope.y)), to_light), 0.0F);
    }
    if (const auto depth = static_cast<float>(surface.water_level - surface.height);
        depth > 0 && surface.water != air) {
        const float murk = 1 - std::exp2(-depth * 0.12F);
        colour = glm::mix(colour, colours[surface.water] * (1.1F - 0.5F * murk), 0.7F + 0.3F * murk);
    }
    const glm::u8vec3 bytes(glm::min(colour, 255.0F));
    return {bytes.r, bytes.g, bytes.b};
}

}  // namespace

Image draw_map(const Generator& generator, const BlockTable& blocks, const SurveyArea& area) {
    const std::vector<glm::vec3> colours = block_colours(blocks);
    Image image(area.width, area.depth);
    parallel_for((area.depth + band_rows - 1) / band_rows, [&](std::size_t band) {
        const int top = static_cast<int>(band) * band_rows;
        const int rows = std::min(band_rows, area.depth - top);
        // One more row and column give the slope.
        const int stride = area.width + 1;
        const std::vector<Surface> surfaces =
            generator.survey({area.x, area.z + top * area.step, area.step, stride, rows + 1});
        for (int index = 0; index < rows * area.width; ++index) {
            const Surface* here = &surfaces[index + index / area.width];
            const glm::vec2 rise(here[1].height - here->height, here[stride].height - here->height);
            image.pixels[top * area.width + index] =
                shade(*here, rise * (1.3F / static_cast<float>(area.step)), colours);
        }
    });
    return image;
}

}  // namespace loam
