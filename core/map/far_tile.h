#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "core/image/image.h"
#include "core/map/page_id.h"
#include "core/map/top_view.h"
#include "core/math/box.h"
#include "core/view/camera.h"

namespace loam {

/// The 16 bytes that shaders/far/far.vert reads. Positions are in blocks from the tile's origin.
struct FarVertex {
    std::uint16_t x = 0;
    std::uint16_t z = 0;
    std::int16_t y = 0;
    /// The distance that the vertex lies below `y`.
    std::uint16_t sunk = 0;
    /// For a wall: its colour below the soil, and its Facing in the lowest three bits. core/map/far_facade.h
    /// has another use for these bytes and the colour.
    std::array<std::uint8_t, 3> rock{};
    std::uint8_t facing = 0;
    /// Alpha is the water coverage.
    Rgba colour;

    [[nodiscard]] Facing wall_facing() const { return static_cast<Facing>(facing & 7); }
};
static_assert(sizeof(FarVertex) == 16);

/// The 16 bytes that shaders/far/impostor.glsl reads: a tree, which is drawn as one triangle that faces the
/// eye.
struct FarTree {
    /// Of its foot, from the tile's origin.
    std::uint16_t x = 0;
    std::uint16_t z = 0;
    std::int16_t y = 0;
    /// From the foot to the top of the crown, and of the crown alone.
    std::uint8_t height = 0;
    std::uint8_t crown_height = 0;
    /// Alpha is the width of the crown.
    Rgba leaves;
    /// Alpha is 255 if the crown is a cone, and otherwise 0.
    Rgba bark;
};
static_assert(sizeof(FarTree) == sizeof(FarVertex));

/// The far terrain's mesh over one page, at the page's level of detail (LOD): a heightmap mesh with a skirt
/// that hides the cracks between LODs, and boxes for anything with vertical walls.
struct FarTile {
    static constexpr int cells = 32;
    static constexpr int corners = cells + 1;
    /// Tiles of this LOD meet the near terrain. None of their triangles crosses a column border.
    static constexpr int finest_level = 1;
    /// Up to this LOD, tiles have single trees if the generator lists them. Coarser ones have a canopy.
    static constexpr int coarsest_with_trees = 3;
    static constexpr int top_level = 9;

    std::vector<FarVertex> vertices;
    /// Three indices for each triangle, and six for each face.
    std::vector<std::uint32_t> ground;
    std::vector<std::uint32_t> walls;
    /// In the finest tiles that have water, a mesh of its bed, with three indices for each triangle. It is
    /// drawn only beside the near terrain, through whose water it can be seen.
    std::vector<std::uint32_t> bed;
    std::vector<FarTree> trees;
    /// Whether forests are in `trees`, and not a part of the ground.
    bool has_single_trees = false;
    Box bounds;

    [[nodiscard]] static FarTile of(const TopView& view, PageId id);
};

/// Quadtree LOD selection: returns tiles that cover the ground once within `far_distance` of the eye, nearest
/// first. They have the finest LOD within `near_reach`, where the near terrain may end.
[[nodiscard]] std::vector<PageId> plan_far_tiles(Vector eye, double near_reach, double far_distance);

}  // namespace loam
