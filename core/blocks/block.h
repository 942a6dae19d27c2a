#pragma once

#include <array>
#include <cstdint>

#include "core/math/coords.h"

namespace loam {

/// An index into one world's BlockTable.
using BlockId = std::uint16_t;

inline constexpr BlockId air = 0;

/// In the edit layer only: the user has not touched this voxel, so generated ground shows through.
inline constexpr BlockId unedited = 0xffff;

inline constexpr int max_light = 15;

/// How a block is drawn. A plant is alpha-tested, double-sided and drawn only nearby. Air has `none`.
enum class Material : std::uint8_t { opaque, cutout, transparent, plant, none };
inline constexpr int drawn_material_count = 4;

/// One of the shapes of core/blocks/shape.h.
using ShapeId = std::uint8_t;
inline constexpr ShapeId cube_shape = 0;
/// A pack's model, which is none of those.
inline constexpr ShapeId model_shape = 255;

/// What lighting, meshing and picking need to know of a block.
struct BlockTraits {
    Material material = Material::none;
    /// Light loses one level plus this on entering the block; `max_light` stops it.
    std::uint8_t absorption = 0;
    /// The red, green and blue light that the block emits, each up to `max_light`.
    std::array<std::uint8_t, 3> emission{};
    bool liquid = false;
    /// Whether the block stands in a liquid. The liquid then has no face toward it.
    bool waterlogged = false;
    ShapeId shape = cube_shape;
    /// Whether the block has quads or liquid that are not the sides of a cube.
    bool has_model = false;

    /// Whether the block hides every face that touches it.
    [[nodiscard]] constexpr bool solid() const { return material == Material::opaque && shape == cube_shape; }
    /// Whether the block is air, or a plant that is not waterlogged. Any other block may replace these.
    [[nodiscard]] constexpr bool vacant() const {
        return material == Material::none || (material == Material::plant && !waterlogged);
    }
    /// Whether characters and objects collide with the block.
    [[nodiscard]] constexpr bool collidable() const {
        return material != Material::none && material != Material::plant && !liquid;
    }

    [[nodiscard]] constexpr bool emits() const { return (emission[0] | emission[1] | emission[2]) != 0; }
};

}  // namespace loam
