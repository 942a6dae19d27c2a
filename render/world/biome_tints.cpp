#include "render/world/biome_tints.h"

#include <epoxy/gl.h>

#include "render/common/bindings.h"

namespace loam {
namespace {

/// In texels: 4096 blocks, which is more than the loaded world spans. It must match
/// shaders/world/block_surface.glsl.
constexpr int biome_texture_size = 1024;

}  // namespace

void BiomeTints::set(ColumnPos pos, const BiomeGrid* colours, const BiomeColours& fallback) {
    if (!texture_ && colours == nullptr) {
        return;
    }
    if (!texture_) {
        texture_ = gl::Texture::layered(GL_TEXTURE_2D_ARRAY, GL_RGBA8,
                                        {biome_texture_size, biome_texture_size, biome_tint_count});
        texture_->set_filter(GL_LINEAR, GL_LINEAR);
        texture_->set_wrap(GL_REPEAT);
        for (int layer = 0; layer < biome_tint_count; ++layer) {
            glClearTexSubImage(texture_->name(), 0, 0, 0, layer, biome_texture_size, biome_texture_size, 1,
                               GL_RGBA, GL_UNSIGNED_BYTE, &fallback[layer]);
        }
    }
    std::vector<Rgba> texels;
    for (int layer = 0; layer < biome_tint_count; ++layer) {
        for (std::size_t cell = 0; cell < BiomeGrid().size(); ++cell) {
            texels.push_back((colours != nullptr ? (*colours)[cell] : fallback)[layer]);
        }
    }
    glTextureSubImage3D(texture_->name(), 0, pos.x * biome_grid_size & (biome_texture_size - 1),
                        pos.z * biome_grid_size & (biome_texture_size - 1), 0, biome_grid_size,
                        biome_grid_size, biome_tint_count, GL_RGBA, GL_UNSIGNED_BYTE, texels.data());
}

void BiomeTints::bind() const {
    if (texture_) {
        texture_->bind(unit::biome_tints);
    }
}

}  // namespace loam
