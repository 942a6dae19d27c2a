#include "render/world/block_textures.h"

#include <epoxy/gl.h>

#include <bit>
#include <utility>

#include "core/base/hash.h"
#include "render/world/mipmaps.h"

namespace loam {
namespace {

/// Layers are made smaller than the largest texture to keep the array, without its mipmaps, within this.
constexpr std::size_t texture_array_budget = 256 << 20;
constexpr std::size_t least_layer_capacity = 128;

std::uint64_t hash_of_pixels(const TexturePtr& texture) {
    if (!texture) {
        return 0;
    }
    const Image& image = texture->image();
    const std::string_view bytes(reinterpret_cast<const char*>(image.pixels.data()),
                                 image.pixels.size() * sizeof(Rgba));
    return hash_values(std::hash<std::string_view>()(bytes), image.width);
}

std::vector<Image> mipmaps_of_layer(const LayerSource& source, AnimationPhase phase, int size) {
    Image image = image_at(*source.texture, phase);
    if (const auto [left, top, side] = source.window; side > 0) {
        image = cropped(image, left, top, side, side);
    }
    std::vector<Image> levels = make_mipmaps(image, size);
    if (source.material == Material::cutout && !source.texture->is_opaque) {
        preserve_alpha_coverage(levels);
    }
    if (source.material != Material::opaque || (source.texture->is_opaque && !source.mask)) {
        return levels;
    }
    const std::vector<Image> masks =
        make_mipmaps(source.mask ? source.mask->image() : Image(1, 1, white), size);
    for (std::size_t level = 0; level < levels.size(); ++level) {
        for (std::size_t index = 0; index < levels[level].pixels.size(); ++index) {
            const Rgba strength = masks[level].pixels[index];
            levels[level].pixels[index].alpha =
                std::max({strength.red, strength.green, strength.blue}) * strength.alpha / 255;
        }
    }
    return levels;
}

}  // namespace

std::uint32_t BlockTextures::layer(const LayerSource& source) {
    const auto [entry, is_new] = by_source_.try_emplace(source, layers_.size());
    if (!is_new) {
        return entry->second;
    }
    const BlockTexture& texture = *source.texture;
    const std::uint64_t content = hash_values(hash_of_pixels(source.texture), hash_of_pixels(source.mask),
                                              source.window[0], source.window[1], source.window[2],
                                              texture.is_opaque ? 0 : static_cast<int>(source.material));
    if (const auto same = by_content_.find(content); same != by_content_.end() && texture.steps.empty()) {
        return entry->second = same->second;
    }
    if (layers_.size() == max_layers) {
        return entry->second = nearest_layer(texture.mean);
    }
    if (texture.steps.empty()) {
        by_content_[content] = entry->second;
    } else {
        phases_[layers_.size()] = phase_at(texture, 0);
    }
    const int side =
        source.window[2] > 0 ? source.window[2] : std::max(texture.image().width, texture.image().height);
    largest_ = std::max(largest_, static_cast<int>(std::bit_ceil<unsigned>(side)));
    layers_.push_back(source);
    return entry->second;
}

std::uint32_t BlockTextures::nearest_layer(Rgba colour) const {
    const auto distance = [colour](const LayerSource& layer) {
        const Rgba mean = layer.texture->mean;
        return std::abs(mean.red - colour.red) + std::abs(mean.green - colour.green) +
               std::abs(mean.blue - colour.blue) + std::abs(mean.alpha - colour.alpha);
    };
    return std::ranges::min_element(layers_, {}, distance) - layers_.begin();
}

void BlockTextures::upload() {
    const std::size_t capacity = std::max(std::bit_ceil(layers_.size()), least_layer_capacity);
    int size = std::max(largest_, 16);
    while (capacity * size * size * sizeof(Rgba) > texture_array_budget) {
        size /= 2;
    }
    if (capacity != capacity_ || size != size_) {
        const auto levels = static_cast<int>(std::bit_width<unsigned>(size));
        const gl::Texture old = std::exchange(
            array_, gl::Texture::layered(GL_TEXTURE_2D_ARRAY, GL_RGBA8, {size, size, capacity}, levels));
        array_.set_wrap(GL_REPEAT);
        uploaded_ = size == size_ ? uploaded_ : 0;
        for (int level = 0; level < levels && uploaded_ > 0; ++level) {
            glCopyImageSubData(old.name(), GL_TEXTURE_2D_ARRAY, level, 0, 0, 0, array_.name(),
                               GL_TEXTURE_2D_ARRAY, level, 0, 0, 0, size >> level, size >> level,
                               static_cast<GLsizei>(uploaded_));
        }
        capacity_ = capacity;
        size_ = size;
    }
    for (; uploaded_ < layers_.size(); ++uploaded_) {
        write(uploaded_, phases_.contains(uploaded_) ? phases_[uploaded_] : AnimationPhase());
    }
}

void BlockTextures::animate(double seconds) const {
    for (auto& [index, shown] : phases_) {
        if (const AnimationPhase phase = phase_at(*layers_[index].texture, seconds); phase != shown) {
            shown = phase;
            write(index, phase);
        }
    }
}

void BlockTextures::write(std::size_t index, AnimationPhase phase) const {
    int level = 0;
    for (const Image& image : mipmaps_of_layer(layers_[index], phase, size_)) {
        glTextureSubImage3D(array_.name(), level++, 0, 0, static_cast<GLint>(index), image.width,
                            image.height, 1, GL_RGBA, GL_UNSIGNED_BYTE, image.pixels.data());
    }
}

}  // namespace loam
