#pragma once

#include <glm/vec3.hpp>
#include <map>
#include <unordered_map>

#include "core/blocks/block.h"
#include "core/blocks/block_texture.h"
#include "render/gl/texture.h"

namespace loam {

/// What one layer of the array shows.
struct LayerSource {
    TexturePtr texture;
    /// For an opaque layer, the CubeFace::mask, which goes into alpha.
    TexturePtr mask;
    /// `opaque`, `cutout` or `transparent`.
    Material material = Material::opaque;
    /// The left, top and size in texels of a square to crop the texture to, or zeros.
    std::array<int, 3> window{};

    friend auto operator<=>(const LayerSource&, const LayerSource&) = default;
};

/// The textures that are in use, as one texture array. It grows with their number and their size.
class BlockTextures {
public:
    /// OpenGL 4.5 guarantees this many layers. Beyond them, a texture gets the layer of the nearest colour.
    static constexpr std::size_t max_layers = 2048;

    BlockTextures() { upload(); }

    /// Adds the layer if it is new. It can be drawn after `upload`.
    [[nodiscard]] std::uint32_t layer(const LayerSource& source);
    void upload();
    /// Replaces the layers of animated textures with their frames at this time.
    void animate(double seconds) const;
    [[nodiscard]] bool is_animated() const { return !phases_.empty(); }

    [[nodiscard]] const gl::Texture& array() const { return array_; }

private:
    void write(std::size_t index, AnimationPhase phase) const;
    [[nodiscard]] std::uint32_t nearest_layer(Rgba colour) const;

    std::vector<LayerSource> layers_;
    std::map<LayerSource, std::uint32_t> by_source_;
    /// Still layers by a hash of their content, since states that are baked apart composite their own.
    std::unordered_map<std::uint64_t, std::uint32_t> by_content_;
    /// By animated layer, what it shows.
    mutable std::map<std::size_t, AnimationPhase> phases_;
    int largest_ = 1;

    gl::Texture array_;
    int size_ = 0;
    std::size_t capacity_ = 0;
    std::size_t uploaded_ = 0;
};

}  // namespace loam
