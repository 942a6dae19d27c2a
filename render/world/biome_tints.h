#pragma once

#include <optional>

#include "core/light/sky_heightmap.h"
#include "render/gl/texture.h"

namespace loam {

/// The biomes' colours around the camera, in a texture that wraps around, with a layer for each kind of tint.
/// Like light, they are kept out of the quads, so they never split a merged face, and filtering blends them.
class BiomeTints {
public:
    /// `colours` is null for a column without biomes, which gets `fallback`.
    void set(ColumnPos pos, const BiomeGrid* colours, const BiomeColours& fallback);

    /// Until some column has biomes, there is no texture, and shaders read none.
    [[nodiscard]] bool is_used() const { return texture_.has_value(); }
    void bind() const;

private:
    std::optional<gl::Texture> texture_;
};

}  // namespace loam
