#include "core/map/page.h"

#include <glm/packing.hpp>

namespace loam {

namespace {

constexpr int page_stride = PageId::texels + 2 * Page::sample_margin;

/// The index of a texel's sample.
constexpr int sample_of_texel(int texel) {
    constexpr int offset = Page::sample_margin - 1;
    return (texel / Page::side + offset) * page_stride + texel % Page::side + offset;
}

/// Filters MapSample::side over 3x3 samples, weighted by their rise, since that is the area that their sides
/// cover. So the grass of a ledge does not spread over the cliffs beside it.
Image filter_sides(std::span<const MapSample> samples) {
    const auto at = [&](int x, int z) -> const MapSample& {
        return samples[std::clamp(z, 0, page_stride - 1) * page_stride + std::clamp(x, 0, page_stride - 1)];
    };
    std::vector<glm::vec4> colours(samples.size());
    std::vector<float> rises(samples.size());
    for (int index = 0; index < page_stride * page_stride; ++index) {
        const int x = index % page_stride;
        const int z = index / page_stride;
        const int lowest =
            std::min({at(x - 1, z).ground, at(x + 1, z).ground, at(x, z - 1).ground, at(x, z + 1).ground});
        rises[index] = samples[index].ground == MapSample::nothing
                           ? 1e-6F
                           : static_cast<float>(std::clamp(samples[index].ground - lowest, 0, 64)) + 0.1F;
        colours[index] = decode_colour(samples[index].side);
    }
    Image image(Page::side, Page::side);
    for (int index = 0; index < Page::side * Page::side; ++index) {
        glm::vec3 colour(0);
        float weight = 0;
        float canopy = 0;
        for (int tap = 0; tap < 9; ++tap) {
            const int source = sample_of_texel(index) + (tap / 3 - 1) * page_stride + tap % 3 - 1;
            colour += glm::vec3(colours[source]) * rises[source];
            weight += rises[source];
            canopy += colours[source].a / 9;
        }
        image.pixels[index] = encode_colour({colour / weight, canopy});
    }
    return image;
}

}  // namespace

Page Page::of(const TopView& view, PageId id) {
    const int step = 1 << id.level;
    const std::vector<MapSample> samples =
        view.read({id.origin().x - sample_margin * step, id.origin().z - sample_margin * step, step,
                   page_stride, page_stride});
    // Samples that lie far apart miss the slopes between them.
    const float slope_boost = 1 + 0.35F * static_cast<float>(std::max(id.level - 2, 0));
    Page page{.sides = filter_sides(samples)};
    for (int index = 0; index < side * side; ++index) {
        const int middle = sample_of_texel(index);
        const auto height = [&](int offset) {
            return (samples[middle + offset].height() == MapSample::nothing ? samples[middle]
                                                                            : samples[middle + offset])
                .height();
        };
        const auto slope = [&](int offset) {
            const float rise =
                static_cast<float>(height(offset) - height(-offset)) / static_cast<float>(2 * step);
            return static_cast<std::uint8_t>(
                std::clamp(128.5F + rise * slope_boost * slope_scale, 0.0F, 255.0F));
        };
        page.colour.pixels[index] = encode_colour(samples[middle].colour);
        page.relief.pixels[index] = {slope(1), slope(page_stride), 0,
                                     static_cast<std::uint8_t>(height(0) == MapSample::nothing ? 0 : 255)};
    }
    return page;
}

Image Page::hill_shaded() const {
    constexpr Rgba background{34, 40, 52};
    const glm::vec3 to_light = glm::normalize(glm::vec3(-0.6, 0.75, -0.45));
    Image image(side, side, background);
    for (std::size_t index = 0; index < image.pixels.size(); ++index) {
        const Rgba rise = relief.pixels[index];
        if (rise.alpha != 0) {
            const glm::vec4 base = glm::unpackUnorm4x8(std::bit_cast<std::uint32_t>(colour.pixels[index]));
            const glm::vec3 normal = glm::normalize(glm::vec3(128 - rise.red, slope_scale, 128 - rise.green));
            const float light =
                glm::mix(0.5F + 0.75F * std::max(glm::dot(normal, to_light), 0.0F), 1.3F, base.a);
            image.pixels[index] = std::bit_cast<Rgba>(glm::packUnorm4x8({glm::vec3(base) * light, 1}));
        }
    }
    return image;
}

}  // namespace loam
