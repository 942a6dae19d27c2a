#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include <glm/glm.hpp>

#include "core/blocks/block.h"
#include "core/blocks/block_table.h"
#include "core/image/image.h"

namespace loam {

/// The appearance from afar of a square of terrain of any size. Heights are those of faces, not of voxels.
struct MapSample {
    static constexpr std::int16_t nothing = -2048;

    /// Linear RGB. The fourth component is the water coverage.
    glm::vec4 colour{0};
    /// The colour of the sides of its steps and cliffs, encoded, which is what shows from a low angle. Alpha
    /// is the share of `colour` that is forest canopy.
    Rgba side;
    /// The height of the land, water or forest canopy, which is interpolated between samples.
    std::int16_t ground = nothing;
    /// The top and bottom of a structure with vertical walls, standing or floating, if there is one.
    std::int16_t top = nothing;
    std::int16_t underside = nothing;
    /// The block of the walls below the soil, if it differs from the top, or of the bed under water.
    BlockId rock = air;
    /// One more than Surface::facade, or zero.
    std::uint8_t facade = 0;
    /// The depth of the water or ice above the bed.
    std::uint8_t water_depth = 0;
    /// Whether the top block of that is ice.
    bool is_frozen = false;
    /// The fraction of the square that this sample covers.
    float coverage = 1;

    [[nodiscard]] bool has_walls() const { return top != nothing; }
    [[nodiscard]] int height() const { return std::max(ground, top); }

    /// Merges another part of the same square. The walls grow to enclose both.
    void merge(const MapSample& other);
    /// Composites `edited`, which may cover only a part of the square, over this sample.
    void overlay(const MapSample& edited);
};

/// Encodes a linear colour with gamma 2, as the shaders expect.
[[nodiscard]] Rgba encode_colour(glm::vec4 colour);
[[nodiscard]] glm::vec4 decode_colour(Rgba colour);

/// Blocks' average colours in linear RGB, in one biome. Thread-safe.
class FarColours {
public:
    /// `blocks` must outlive it.
    explicit FarColours(const BlockTable& blocks);

    /// `biome` is a biome's id, or air for the default.
    [[nodiscard]] FarColours in_biome(BlockId biome) const;

    [[nodiscard]] glm::vec4 of(BlockId block) const;
    [[nodiscard]] glm::vec4 side_of(BlockId block) const;
    /// The colour of `bed` under `depth` blocks of `cover`, such as water or ice.
    [[nodiscard]] glm::vec4 under(BlockId cover, int depth, BlockId bed) const;
    /// The colour of the water that lies under ice, `depth` blocks deep.
    [[nodiscard]] glm::vec4 under_ice(int depth, BlockId bed) const {
        return through_water(water_, depth, bed);
    }

private:
    [[nodiscard]] glm::vec4 through_water(glm::vec4 water, int depth, BlockId bed) const;
    [[nodiscard]] glm::vec4 with_opacity(BlockId block) const;

    const BlockTable& blocks_;
    BiomeColours biome_;
    glm::vec4 water_;
};

}  // namespace loam
