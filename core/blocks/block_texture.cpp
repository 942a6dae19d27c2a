#include "core/blocks/block_texture.h"

#include <cmath>
#include <utility>

namespace loam {

TexturePtr make_texture(BlockTexture texture) {
    texture.is_opaque = true;
    for (Image& frame : texture.frames) {
        while (std::max(frame.width, frame.height) > BlockTexture::max_size) {
            frame = halved(frame, white);
        }
        texture.is_opaque = texture.is_opaque &&
                            std::ranges::all_of(frame.pixels, [](Rgba pixel) { return pixel.alpha == 255; });
    }
    texture.mean = mean_colour(texture.image());
    return std::make_shared<const BlockTexture>(std::move(texture));
}

TexturePtr make_texture(std::string name, Image image) {
    BlockTexture texture{.name = std::move(name)};
    texture.frames.push_back(std::move(image));
    return make_texture(std::move(texture));
}

AnimationPhase phase_at(const BlockTexture& texture, double seconds) {
    std::int64_t length = 0;
    for (const BlockTexture::Step& step : texture.steps) {
        length += step.ticks;
    }
    if (length <= 0) {
        return {};
    }
    std::int64_t tick = std::llround(std::floor(std::abs(seconds) * BlockTexture::ticks_per_second)) % length;
    std::size_t index = 0;
    for (; tick >= texture.steps[index].ticks; ++index) {
        tick -= texture.steps[index].ticks;
    }
    const BlockTexture::Step& step = texture.steps[index];
    if (!texture.interpolates) {
        return {step.frame, step.frame};
    }
    return {step.frame, texture.steps[(index + 1) % texture.steps.size()].frame,
            static_cast<int>(tick * 256 / step.ticks)};
}

Image image_at(const BlockTexture& texture, AnimationPhase phase) {
    Image image = texture.frames[phase.frame];
    for (std::size_t index = 0; phase.blend > 0 && index < image.pixels.size(); ++index) {
        image.pixels[index] =
            mixed(image.pixels[index], texture.frames[phase.next].pixels[index], phase.blend);
    }
    return image;
}

}  // namespace loam
