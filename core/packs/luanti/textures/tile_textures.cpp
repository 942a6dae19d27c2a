#include "core/packs/luanti/textures/tile_textures.h"

#include <fmt/format.h>

#include <cmath>

#include "core/base/hash.h"
#include "core/base/text.h"
#include "core/packs/luanti/textures/compositing.h"

namespace loam::luanti {
namespace {

constexpr int max_tile_frames = 256;

/// Cuts an animation's frames out of a strip or a sheet.
BlockTexture animated_texture(const Image& image, const TileAnimation& animation) {
    int width = image.width;
    int height = image.height;
    if (animation.type == TileAnimation::Type::vertical_frames) {
        height = std::clamp(image.width * animation.down / animation.across, 1, image.height);
    } else if (animation.type == TileAnimation::Type::sheet_2d) {
        width = std::max(image.width / animation.across, 1);
        height = std::max(image.height / animation.down, 1);
    }
    const int columns = image.width / width;
    const int count = std::min(columns * (image.height / height), max_tile_frames);
    const double seconds = animation.seconds / (animation.type == TileAnimation::Type::sheet_2d ? 1 : count);
    const double ticks = std::clamp(seconds * BlockTexture::ticks_per_second, 1.0, 1e5);
    BlockTexture texture;
    for (int frame = 0; frame < count; ++frame) {
        texture.frames.push_back(
            cut_out(image, frame % columns * width, frame / columns * height, width, height));
        if (count > 1) {
            // Rounding the ends of steps, and not their lengths, keeps the length of the loop.
            texture.steps.push_back(
                {frame, static_cast<int>(std::lround((frame + 1) * ticks) - std::lround(frame * ticks))});
        }
    }
    return texture;
}

/// The layer with more frames sets the pace.
BlockTexture layered_texture(const BlockTexture& base, const BlockTexture& top) {
    BlockTexture result{.steps = base.frames.size() < top.frames.size() ? top.steps : base.steps};
    const std::size_t count = std::max(base.frames.size(), top.frames.size());
    // Scaling each small frame up to a large overlay could otherwise take gigabytes.
    const int max_side = count > 1 ? BlockTexture::max_size / 4 : BlockTexture::max_size;
    const int width = std::min(std::max(base.frames[0].width, top.frames[0].width), max_side);
    const int height = std::min(std::max(base.frames[0].height, top.frames[0].height), max_side);
    for (std::size_t frame = 0; frame < count; ++frame) {
        blit(result.frames.emplace_back(
                 resampled(base.frames[frame * base.frames.size() / count], width, height)),
             resampled(top.frames[frame * top.frames.size() / count], width, height), 0, 0);
    }
    return result;
}

std::string key_of_layers(std::span<const TextureLayer> layers) {
    std::string key;
    for (const auto& [tile, colour] : layers) {
        key += tile->name;
        if (const TileAnimation& animation = tile->animation;
            animation.type != TileAnimation::Type::none || colour != white || layers.size() > 1) {
            key += fmt::format("\n{} {} {} {} {} {} {}\n", static_cast<int>(animation.type), animation.across,
                               animation.down, animation.seconds, colour.red, colour.green, colour.blue);
        }
    }
    return key;
}

/// A plain file keeps its name. Anything else adds a hash, so that exported materials stay distinct.
std::string texture_name_for(std::string_view key) {
    const std::string_view stem = shortened(key.substr(0, key.find('.')), 48);
    return key == std::string(stem) + ".png"
               ? plain_word(stem)
               : fmt::format("{}_{:06x}", plain_word(stem), hash_text(key) >> 40);
}

}  // namespace

TexturePtr TileTextures::texture(std::span<const TextureLayer> layers) const {
    const std::string key = key_of_layers(layers);
    {
        const std::scoped_lock lock(mutex_);
        if (const auto found = made_.find(key); found != made_.end()) {
            return found->second;
        }
    }
    BlockTexture texture;
    for (const auto& [tile, colour] : layers) {
        Image image = evaluate_texture(tile->name, files_);
        multiply_colours(image, colour);
        BlockTexture layer = animated_texture(image, tile->animation);
        texture = texture.frames.empty() ? std::move(layer) : layered_texture(texture, layer);
    }
    texture.name = texture_name_for(key);
    TexturePtr made = make_texture(std::move(texture));
    // Of two threads that made the same texture, both get the first.
    const std::scoped_lock lock(mutex_);
    return made_.try_emplace(key, std::move(made)).first->second;
}

}  // namespace loam::luanti
