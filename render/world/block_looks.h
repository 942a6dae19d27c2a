#pragma once

#include <glm/vec4.hpp>

#include "core/blocks/block_table.h"
#include "render/gl/texture.h"
#include "render/world/block_textures.h"

namespace loam {

/// The material data of one world's blocks: the texture array, a table indexed by block id, and a table of
/// models. It holds only the blocks that have been baked, as all that are meshed have.
class BlockLooks {
public:
    /// `blocks` must outlive this object.
    explicit BlockLooks(const BlockTable& blocks) : blocks_(blocks) {}

    /// Uploads the blocks that were baked since the last call.
    void update();
    /// `anisotropy` is zero if the driver lacks anisotropic filtering.
    void set_filtering(bool linear, int anisotropy) const;
    void animate(double seconds) const { textures_.animate(seconds); }
    void bind() const;

    /// Whether the faces of some opaque cube depend on its position.
    [[nodiscard]] bool has_cube_variants() const { return has_cube_variants_; }
    [[nodiscard]] bool has_animated_textures() const { return textures_.is_animated(); }

private:
    /// A buffer texture that grows, with a copy of its content.
    class Table {
    public:
        Table() { upload(); }

        void set(std::size_t first, std::span<const glm::uvec4> texels);
        /// Returns where they start.
        std::uint32_t append(std::span<const glm::uvec4> texels);
        void upload();
        void bind(int unit) const { texture_.bind(unit); }

    private:
        /// The first is unused, so that index zero can mean "none".
        std::vector<glm::uvec4> texels_{glm::uvec4(0)};
        std::size_t first_changed_ = 0;
        std::size_t capacity_ = 0;
        gl::Buffer buffer_;
        gl::Texture texture_;
    };

    void add_block(BlockId id);
    [[nodiscard]] std::uint32_t face_bits(const Appearance& block, const CubeFace& face, Material material);
    [[nodiscard]] std::uint32_t add_variants(const Appearance& block, Facing side);
    [[nodiscard]] std::array<glm::uvec4, 4> pack_quad(const Appearance& block, ModelQuad quad);

    const BlockTable& blocks_;
    std::size_t uploaded_count_ = 0;
    bool has_cube_variants_ = false;
    BlockTextures textures_;
    Table faces_;
    Table models_;
};

}  // namespace loam
