#pragma once

#include "core/light/light_volume.h"
#include "core/mesh/mesh.h"
#include "render/gl/texture.h"

namespace loam {

/// A buffer texture of quads, which the vertex shader fetches by index (vertex pulling).
struct QuadPage {
    /// 16 MB, which is more than the largest possible mesh.
    static constexpr std::uint32_t capacity = 2 << 20;

    explicit QuadPage(std::uint32_t quads);

    gl::Buffer buffer;
    gl::Texture texture;
};

/// A 3D texture atlas of voxel light, whose axes are the world's x, z and y. It holds stacks of horizontal
/// layers side by side. A section allocates only the layers that its faces span.
struct LightPage {
    /// The number of stacks along the texture's width and height, and of layers in a stack. These must match
    /// shaders/frame/frame.glsl. Drivers pad rows to 64 bytes, and a row of 16 stacks needs no padding.
    static constexpr int stacks_x = 16;
    static constexpr int stacks_y = 2;
    static constexpr int stack_depth = 256;
    static constexpr int stacks = stacks_x * stacks_y;
    /// In layers: 18 MB.
    static constexpr std::uint32_t capacity = stacks * stack_depth;
    static constexpr std::size_t layer_values = LightVolume::size * LightVolume::size;

    explicit LightPage(std::uint32_t layers);

    /// Uploads `count` layers of `light`, starting at its layer `from`, to the page's layer `first`.
    void write(std::uint32_t first, const LightVolume& light, int from, int count) const;

    gl::Texture texture;
};

}  // namespace loam
