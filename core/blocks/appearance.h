#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <optional>

#include "core/blocks/block_texture.h"
#include "core/blocks/shape.h"

// How one block state is drawn. Positions are in blocks, from the voxel's minimum corner. Texture coordinates
// run from 0 to 1, from the top left.

namespace loam {

/// What multiplies a face's texture: nothing, the block's own colour, or one of the biome's.
enum class Tint : std::uint8_t { none, fixed, grass, foliage, dry_foliage, water };
inline constexpr int biome_tint_count = 4;

/// The colours of one biome, in the order of Tint from `grass` on.
using BiomeColours = std::array<Rgba, biome_tint_count>;

[[nodiscard]] constexpr bool is_biome_tint(Tint tint) {
    return tint >= Tint::grass;
}
[[nodiscard]] constexpr int biome_tint_index(Tint tint) {
    return static_cast<int>(tint) - static_cast<int>(Tint::grass);
}

/// One bit for each Facing.
using FacingBits = std::uint8_t;

[[nodiscard]] constexpr FacingBits facing_bit(Facing facing) {
    return static_cast<FacingBits>(1 << index_of(facing));
}

struct ModelQuad {
    /// Anticlockwise, as seen from the front. A triangle repeats its last corner.
    std::array<glm::vec3, 4> corners{};
    std::array<glm::vec2, 4> uvs{};
    TexturePtr texture;
    Tint tint = Tint::none;
    /// The neighbour on this side hides the quad, if it covers it.
    std::optional<Facing> cullface;
    /// `opaque` ignores alpha, `cutout` tests it and `transparent` blends. Baking makes a quad `opaque` if
    /// its texels are.
    Material material = Material::cutout;
    /// If not, the quad is lit as if it faced up.
    bool shaded = true;
    /// Whether the quad glows, whatever light the block emits.
    bool emissive = false;
    /// The quad is drawn only if the block connects on all of the first sides, and on none of the second.
    FacingBits if_connected = 0;
    FacingBits unless_connected = 0;

    // Baking sets the rest.

    glm::vec3 normal{};
    /// The nearest to the normal.
    Facing facing = Facing::pos_y;
    /// The area of the `cullface` side that must be covered to hide the quad.
    SideArea border;
    /// How many quads before it have the same place. It is drawn over them.
    std::uint8_t overlay_order = 0;

    [[nodiscard]] bool is_slanted() const { return std::abs(normal[axis_of(facing)]) < 0.9999F; }
    [[nodiscard]] bool is_drawn(FacingBits connected) const {
        return (if_connected & ~connected) == 0 && (unless_connected & connected) == 0;
    }
};

/// One side of a full cube.
struct CubeFace {
    /// The bits of `orientation`, applied in this order to the coordinates of `upright_uv`.
    static constexpr std::uint8_t transposed = 1;
    static constexpr std::uint8_t mirrored_u = 2;
    static constexpr std::uint8_t mirrored_v = 4;

    TexturePtr texture;
    /// Of an opaque cube, a texture whose brightness says where it glows or, if it does not emit, where the
    /// biome's tint applies. Null for everywhere.
    TexturePtr mask;
    Tint tint = Tint::none;
    std::uint8_t orientation = 0;

    /// The texture coordinates of a point in the face that looks toward `facing`. They repeat every block.
    [[nodiscard]] glm::vec2 uv_at(Facing facing, glm::vec3 point) const;

    friend bool operator==(const CubeFace&, const CubeFace&) = default;
};

/// By facing.
using CubeFaces = std::array<CubeFace, 6>;

/// Texture coordinates that show a texture upright and unmirrored on a side, and with -z up on the top and
/// the bottom.
[[nodiscard]] glm::vec2 upright_uv(Facing facing, glm::vec3 point);

/// Liquid that is drawn voxel by voxel: because it flows, or because the block stands in it.
struct Fluid {
    /// Equal for liquids that merge, and never zero.
    std::uint64_t kind = 1;
    /// In sixteenths of a block.
    int height = shape_units;
    /// `opaque` or `transparent`.
    Material material = Material::transparent;
    CubeFace still;
    /// For the sides.
    CubeFace flowing;
    /// For faces whose tint is `fixed`.
    Rgba colour = white;
};

/// Where a block that emits light glows.
enum class Glow : std::uint8_t { everywhere, where_bright };

/// A baked model. The six sides of a full cube are kept apart from other quads, since they are merged with
/// those of their neighbours. A block may have both, and several variants of both, chosen by its position.
struct Appearance {
    static constexpr int variant_slot_count = 64;

    BlockTraits traits;
    /// By variant. Empty unless the block is a cube.
    std::vector<CubeFaces> cubes;
    std::vector<ModelQuad> quads;
    /// Variant n has the quads from `[n]` up to `[n + 1]`.
    std::vector<std::uint16_t> variant_starts{0, 0};
    /// The variants, each as often as its weight says.
    std::array<std::uint8_t, variant_slot_count> variant_slots{};
    /// Also of a liquid that is a cube, which is then drawn from `cubes`.
    std::optional<Fluid> fluid;

    /// For collision, in sixteenths of a block.
    std::vector<Box> boxes;
    /// By facing, the area of the voxel's side that opaque quads cover, and that any quads do.
    std::array<SideArea, 6> covered{};
    std::array<SideArea, 6> touched{};
    /// Equal for the states of one block, which hide what each other touches.
    std::uint64_t family = 0;
    /// The block connects to each neighbour whose `groups` share a bit with its `connects_to`.
    std::uint64_t groups = 0;
    std::uint64_t connects_to = 0;

    /// For faces whose tint is `fixed`.
    Rgba tint = white;
    /// The mean colour from above, without `colour_tint`.
    Rgba colour = white;
    /// `none`, or the biome's tint of most of what is seen from above.
    Tint colour_tint = Tint::none;
    Glow glow = Glow::everywhere;
    /// Whether a plant's position and height are jittered, by a hash of its position.
    bool scattered = false;
    bool sways = false;

    /// The variant of the voxel with this `local_index`. shaders/world/block_surface.glsl has the same hash.
    [[nodiscard]] int variant_at(int index) const {
        const std::uint32_t hash = static_cast<std::uint32_t>(index) * 0x9e3779b1U;
        return variant_slots[(hash ^ hash >> 15) * 0x2c1b3c6dU >> 26];
    }
    [[nodiscard]] std::span<const ModelQuad> quads_of(int variant) const {
        return {quads.begin() + variant_starts[variant], quads.begin() + variant_starts[variant + 1]};
    }
    /// The sides on which the block connects. `neighbour` returns the Appearance toward a Facing.
    template <class Neighbour>
    [[nodiscard]] FacingBits connections(Neighbour neighbour) const {
        FacingBits connected = 0;
        for (std::size_t side = 0; connects_to != 0 && side < all_facings.size(); ++side) {
            connected |= (neighbour(all_facings[side]).groups & connects_to) != 0 ? 1 << side : 0;
        }
        return connected;
    }
    /// The mean colour from above, in a biome.
    [[nodiscard]] Rgba colour_in(const BiomeColours& biome) const {
        return tinted(colour, colour_of(colour_tint, biome));
    }
    /// The colour that multiplies a face with this tint.
    [[nodiscard]] Rgba colour_of(Tint kind, const BiomeColours& biome) const {
        return is_biome_tint(kind) ? biome[biome_tint_index(kind)] : (kind == Tint::fixed ? tint : white);
    }
};

/// The texture of `face`, as it looks under `tint`. For icons and exports.
[[nodiscard]] Image tinted_face(const CubeFace& face, Rgba tint);

using AppearancePtr = std::shared_ptr<const Appearance>;

}  // namespace loam
