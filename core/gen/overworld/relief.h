#pragma once

#include "core/gen/generators.h"
#include "core/gen/noise.h"

namespace loam {

/// The lie of the land at one place.
struct Site {
    /// The y of the highest voxel of ground, before caves are cut.
    int height = 0;
    /// How many voxels below the surface caves stay; zero where they may open to the sky.
    int cave_roof = 0;
    /// From 0 to 1, how closely trees stand.
    float forest = 0;
};

/// The overworld's two-dimensional part: a Site for any x and z.
class Relief {
public:
    explicit Relief(const GeneratorInputs& inputs);

    [[nodiscard]] std::vector<Site> survey(const Points& points) const;
    [[nodiscard]] int sea_level() const { return sea_level_; }

private:
    int sea_level_;
    Noise continents_;
    Noise hilliness_;
    Noise hills_;
    Noise forests_;
    Noise cave_mouths_;
};

/// The sites of a column and of a margin around it, wide enough for any tree that reaches into it.
class SiteMap {
public:
    static constexpr int margin = 8;
    static constexpr int size = section_size + 2 * margin;

    SiteMap(const Relief& relief, ColumnPos pos);

    /// By the column's own x and z.
    [[nodiscard]] const Site& at(int x, int z) const { return sites_[(z + margin) * size + x + margin]; }
    /// The greatest difference in height between opposite neighbours.
    [[nodiscard]] int steepness(int x, int z) const;
    /// The world's coordinates of the column's own 0, 0, 0.
    [[nodiscard]] VoxelPos origin() const { return origin_; }
    /// Of the whole map, margin included.
    [[nodiscard]] int highest() const { return highest_; }

private:
    VoxelPos origin_;
    std::vector<Site> sites_;
    int highest_ = ground_bottom;
};

}  // namespace loam
