#pragma once

#include <span>
#include <vector>

#include "core/blocks/block.h"
#include "core/math/coords.h"

namespace loam {

/// The height of a liquid's surface at each corner of a voxel, from 1 to 16 sixteenths, by x + 2 * z.
using CornerHeights = std::array<int, 4>;

/// A rectangle of equal faces, one quad of a model, or one face of a liquid, in the 8 bytes that
/// shaders/world/quad.glsl expands.
struct Quad {
    /// Five bits each, from the lowest: x, y and z of the first voxel, width - 1, height - 1, and the facing.
    /// The highest bit marks a liquid's face.
    std::uint32_t geometry = 0;
    BlockId block = air;
    /// One more than an index into Appearance::quads, or zero for the faces of cubes. For a liquid, four bits
    /// for each of its CornerHeights, less one.
    std::uint16_t panel = 0;

    [[nodiscard]] static constexpr Quad make(VoxelPos first, int width, int height, Facing facing,
                                             BlockId block) {
        const int bits = first.x | first.y << 5 | first.z << 10 | (width - 1) << 15 | (height - 1) << 20 |
                         index_of(facing) << 25;
        return {static_cast<std::uint32_t>(bits), block};
    }

    [[nodiscard]] static constexpr Quad of_panel(VoxelPos voxel, Facing facing, BlockId block,
                                                 std::uint16_t panel) {
        return {make(voxel, 1, 1, facing, block).geometry, block, panel};
    }

    [[nodiscard]] static constexpr Quad of_fluid(VoxelPos voxel, Facing facing, BlockId block,
                                                 CornerHeights heights) {
        const int packed =
            (heights[0] - 1) | (heights[1] - 1) << 4 | (heights[2] - 1) << 8 | (heights[3] - 1) << 12;
        return {make(voxel, 1, 1, facing, block).geometry | 1U << 31, block,
                static_cast<std::uint16_t>(packed)};
    }

    [[nodiscard]] constexpr bool is_fluid() const { return geometry >> 31 != 0; }
    [[nodiscard]] constexpr int fluid_height(int corner) const { return (panel >> (4 * corner) & 15) + 1; }
    [[nodiscard]] constexpr VoxelPos first() const { return {field(0), field(1), field(2)}; }
    [[nodiscard]] constexpr int width() const { return field(3) + 1; }
    [[nodiscard]] constexpr int height() const { return field(4) + 1; }
    [[nodiscard]] constexpr Facing facing() const { return static_cast<Facing>(field(5)); }

    friend bool operator==(Quad, Quad) = default;

private:
    [[nodiscard]] constexpr int field(int index) const {
        return static_cast<int>(geometry >> (index * 5) & 31);
    }
};

static_assert(sizeof(Quad) == 8);

/// Quads are grouped by material and then by facing, so that a draw can skip whole groups. The last group of
/// each material has the slanted quads, which no draw skips.
inline constexpr int groups_per_material = static_cast<int>(all_facings.size()) + 1;
inline constexpr int quad_group_count = drawn_material_count * groups_per_material;

[[nodiscard]] constexpr int quad_group(Material material, Facing facing) {
    return static_cast<int>(material) * groups_per_material + index_of(facing);
}

[[nodiscard]] constexpr int slanted_group(Material material) {
    return quad_group(material, Facing::pos_z) + 1;
}

using QuadGroups = std::array<std::vector<Quad>, quad_group_count>;

/// Group g is the quads from `[g]` up to `[g + 1]`.
using GroupStarts = std::array<std::uint32_t, quad_group_count + 1>;

/// The visible faces of one section.
struct Mesh {
    std::vector<Quad> quads;
    GroupStarts starts{};

    [[nodiscard]] static Mesh of(const QuadGroups& groups);

    friend bool operator==(const Mesh&, const Mesh&) = default;
};

}  // namespace loam
