#pragma once

#include "core/light/light_volume.h"
#include "core/mesh/mesh.h"
#include "render/gl/texture.h"

namespace loam {

/// Quads, which the vertex shader fetches by number.
struct QuadPage {
    /// 16 MB, which is several times the largest possible mesh.
    static constexpr std::uint32_t capacity = 2 << 20;

    explicit QuadPage(std::uint32_t quads);

    gl::Buffer buffer;
    gl::Texture texture;
};

/// Light volumes side by side in a 3D texture, whose axes are the world's x, z and y.
struct LightPage {
    /// Volumes along the texture's width and height; shaders/frame.glsl has the same numbers.
    static constexpr int across = 4;
    static constexpr int deep = 16;
    /// 20 MB.
    static constexpr std::uint32_t capacity = across * across * deep;

    explicit LightPage(std::uint32_t volumes);

    void write(std::uint32_t slot, const LightVolume& light) const;

    gl::Texture texture;
};

}  // namespace loam
