#include "render/world/block_looks.h"

#include <epoxy/gl.h>

#include <algorithm>
#include <bit>
#include <glm/glm.hpp>

#include "render/common/bindings.h"

// shaders/world/block_tables.glsl describes the layout of both tables.

namespace loam {
namespace {

constexpr std::size_t block_table_stride = 7;

constexpr int face_orientation_shift = 11;
constexpr std::uint32_t face_animated_bit = 1 << 14;
constexpr std::uint32_t face_jittered_bit = 1 << 15;
constexpr int face_tint_shift = 16;
constexpr std::uint32_t face_unshaded_bit = 1 << 19;
constexpr std::uint32_t face_emissive_bit = 1 << 20;
constexpr std::uint32_t face_bright_glow_bit = 1 << 21;

std::uint32_t shared_face_bits(const Appearance& block, Tint tint) {
    return static_cast<std::uint32_t>(tint) << face_tint_shift |
           (block.glow == Glow::where_bright ? face_bright_glow_bit : 0);
}

std::uint32_t pack_fixed_pair(float low, float high, float scale) {
    const glm::uvec2 bits =
        glm::ivec2(glm::clamp(glm::round(glm::vec2(low, high) * scale), -32767.0F, 32767.0F));
    return (bits.x & 0xffff) | bits.y << 16;
}

/// A sheet that is far larger than a block, such as the dragon's, would enlarge every layer. So this chooses
/// a square of it around the quad, and moves the quad's texture coordinates there.
std::array<int, 3> crop_to_window(ModelQuad& quad) {
    constexpr float blocks_in_window = 4;
    const glm::vec2 size(quad.texture->image().width, quad.texture->image().height);
    const glm::vec2 low =
        glm::min(glm::min(quad.uvs[0], quad.uvs[1]), glm::min(quad.uvs[2], quad.uvs[3])) * size;
    const glm::vec2 high =
        glm::max(glm::max(quad.uvs[0], quad.uvs[1]), glm::max(quad.uvs[2], quad.uvs[3])) * size;
    const float density =
        glm::distance(low, high) / std::max(glm::distance(quad.corners[0], quad.corners[2]), 1e-3F);
    const auto side = static_cast<float>(std::bit_floor(
        static_cast<unsigned>(std::clamp(density, 16.0F, 1024.0F) * blocks_in_window * 1.01F)));
    const glm::vec2 origin =
        glm::clamp(glm::floor(low / (side / 2)) * (side / 2), glm::vec2(0), glm::max(size - side, 0.0F));
    if (side * 2 > std::min(size.x, size.y) || glm::any(glm::lessThan(low, origin)) ||
        glm::any(glm::greaterThan(high, origin + side))) {
        return {};
    }
    for (glm::vec2& uv : quad.uvs) {
        uv = (uv * size - origin) / side;
    }
    return {static_cast<int>(origin.x), static_cast<int>(origin.y), static_cast<int>(side)};
}

}  // namespace

void BlockLooks::Table::set(std::size_t first, std::span<const glm::uvec4> texels) {
    texels_.resize(std::max(texels_.size(), first + texels.size()));
    std::ranges::copy(texels, texels_.begin() + static_cast<std::ptrdiff_t>(first));
    first_changed_ = std::min(first_changed_, first);
}

std::uint32_t BlockLooks::Table::append(std::span<const glm::uvec4> texels) {
    const auto first = static_cast<std::uint32_t>(texels_.size());
    set(first, texels);
    return first;
}

void BlockLooks::Table::upload() {
    constexpr std::size_t least_capacity = 1 << 12;
    if (texels_.size() > capacity_) {
        capacity_ = std::max(std::bit_ceil(texels_.size()), least_capacity);
        buffer_ = gl::Buffer(capacity_ * sizeof(glm::uvec4));
        texture_ = gl::Texture::from_buffer(buffer_, GL_RGBA32UI);
        first_changed_ = 0;
    }
    if (first_changed_ < texels_.size()) {
        buffer_.write<glm::uvec4>(first_changed_, std::span(texels_).subspan(first_changed_));
    }
    first_changed_ = texels_.size();
}

std::uint32_t BlockLooks::face_bits(const Appearance& block, const CubeFace& face, Material material) {
    const bool animated =
        material == Material::transparent ? block.fluid || block.traits.liquid : block.sways;
    return textures_.layer({face.texture, face.mask, material}) | face.orientation << face_orientation_shift |
           (animated ? face_animated_bit : 0) | shared_face_bits(block, face.tint);
}

std::uint32_t BlockLooks::add_variants(const Appearance& block, Facing side) {
    const auto differs = [&](const CubeFaces& cube) {
        return cube[index_of(side)] != block.cubes[0][index_of(side)];
    };
    if (!block.traits.solid() || std::ranges::none_of(block.cubes, differs)) {
        return 0;
    }
    std::array<glm::uvec4, Appearance::variant_slot_count> slots{};
    for (std::size_t slot = 0; slot < slots.size(); ++slot) {
        slots[slot].x =
            face_bits(block, block.cubes[block.variant_slots[slot]][index_of(side)], Material::opaque);
    }
    has_cube_variants_ = true;
    return models_.append(slots);
}

std::array<glm::uvec4, 4> BlockLooks::pack_quad(const Appearance& block, ModelQuad quad) {
    const bool is_plant = block.traits.material == Material::plant;
    const std::array<int, 3> window = crop_to_window(quad);
    const std::uint32_t bits =
        textures_.layer({quad.texture, nullptr, quad.material, window}) | shared_face_bits(block, quad.tint) |
        (block.sways && quad.material != Material::transparent ? face_animated_bit : 0) |
        (block.scattered ? face_jittered_bit : 0) | (quad.shaded ? 0 : face_unshaded_bit) |
        (quad.emissive ? face_emissive_bit : 0);
    const glm::uvec3 normal = glm::ivec3(glm::round(quad.normal * 15.0F)) & 31;
    const glm::vec2 middle = (quad.uvs[0] + quad.uvs[1] + quad.uvs[2] + quad.uvs[3]) / 4.0F;
    std::array<glm::uvec4, 4> texels{};
    // The vertices of a quad are a triangle strip.
    constexpr std::array strip{0, 1, 3, 2};
    for (std::size_t vertex = 0; vertex < texels.size(); ++vertex) {
        const glm::vec3 at =
            quad.corners[strip[vertex]] + quad.normal * (static_cast<float>(quad.overlay_order) / 1024);
        // Shrunk a little, so that filtering neither wraps around nor reads what lies beside the quad.
        const glm::vec2 uv =
            glm::mix(quad.uvs[strip[vertex]], middle, is_plant ? 0.02F : 0.004F) - glm::floor(middle);
        texels[vertex] = {pack_fixed_pair(at.x, at.y, 4096),
                          pack_fixed_pair(at.z, 0, 4096) | normal.x << 16 | normal.y << 21 | normal.z << 26,
                          pack_fixed_pair(uv.x, uv.y, 8192), bits};
    }
    return texels;
}

void BlockLooks::add_block(BlockId id) {
    const Appearance& block = blocks_.appearance(id);
    const auto packed = [&](Rgba colour) {
        colour.alpha = std::ranges::max(block.traits.emission) * 255 / max_light;
        return std::bit_cast<std::uint32_t>(colour);
    };
    const auto colour_of = [&](Tint tint) {
        return block.colour_of(tint, blocks_.catalog()->default_biome());
    };
    std::array<glm::uvec4, block_table_stride> entry{};
    for (const Facing side : all_facings) {
        if (!block.cubes.empty()) {
            const CubeFace& face = block.cubes[0][index_of(side)];
            entry[index_of(side)] = {face_bits(block, face, block.traits.material),
                                     packed(colour_of(face.tint)), add_variants(block, side), 0};
        } else if (const std::optional<Fluid>& fluid = block.fluid) {
            const CubeFace& face = axis_of(side) == 1 ? fluid->still : fluid->flowing;
            const std::uint32_t colour =
                packed(face.tint == Tint::fixed ? fluid->colour : colour_of(face.tint));
            // The water around a lantern does not glow.
            entry[index_of(side)] = {face_bits(block, face, fluid->material),
                                     block.quads.empty() ? colour : colour & 0xffffff, 0, 0};
        }
    }
    Tint tint = Tint::none;
    std::vector<glm::uvec4> corners;
    for (const ModelQuad& quad : block.quads) {
        tint = std::max(tint, quad.tint);
        std::ranges::copy(pack_quad(block, quad), std::back_inserter(corners));
    }
    entry.back() = {0, packed(colour_of(tint)), models_.append(corners), 0};
    faces_.set(id * block_table_stride, entry);
}

void BlockLooks::update() {
    for (const BlockId id : blocks_.baked_blocks(uploaded_count_)) {
        add_block(id);
        ++uploaded_count_;
    }
    textures_.upload();
    faces_.upload();
    models_.upload();
}

void BlockLooks::set_filtering(bool linear, int anisotropy) const {
    textures_.array().set_filter(linear ? GL_LINEAR_MIPMAP_LINEAR : GL_NEAREST_MIPMAP_LINEAR,
                                 linear ? GL_LINEAR : GL_NEAREST);
    if (anisotropy > 0) {
        glTextureParameteri(textures_.array().name(), GL_TEXTURE_MAX_ANISOTROPY, anisotropy);
    }
}

void BlockLooks::bind() const {
    textures_.array().bind(unit::block_textures);
    faces_.bind(unit::block_table);
    models_.bind(unit::model_table);
}

}  // namespace loam
