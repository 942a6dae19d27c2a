#pragma once

#include <cmath>
#include <optional>

#include "core/blocks/block.h"
#include "core/blocks/block_counts.h"
#include "core/blocks/block_table.h"
#include "core/math/orientation.h"
#include "core/settings/setting.h"
#include "core/world/world_reader.h"

namespace loam {

/// Which voxels an edit may change, by their blocks before the edit.
struct Filter {
    /// Plants count as air, and liquids as neither air nor solid. The surface is the solid voxels that have a
    /// neighbour that is not solid.
    enum class Kind { any, vacant, solid, blocks, surface };

    Kind kind = Kind::any;
    /// For Kind::blocks. A name matches every block that has at least its properties.
    BlockCounts blocks;

    [[nodiscard]] Region region(const WorldReader& reader) const;
};

/// Vertical mirror planes that repeat an edit.
struct Symmetry {
    /// By axis, the sum of a voxel's coordinate and its image's. It is even for a mirror through the middle
    /// of a voxel, which suits odd widths, and odd for one between two voxels.
    std::array<std::optional<int>, 3> sums;

    /// Places a mirror plane perpendicular to `axis`, rounded to the nearest half voxel.
    void set_plane(int axis, double at) { sums[axis] = static_cast<int>(std::lround(2 * at)) - 1; }

    /// The identity comes last, so that it wins where images overlap.
    [[nodiscard]] std::vector<GridTransform> images() const;
    /// Maps a voxel and all its mirror images to one canonical position.
    [[nodiscard]] VoxelPos canonical(VoxelPos pos) const;
};

/// The settings that all tools share: the blocks to build with, the mask, and the symmetry.
struct Style {
    static constexpr int max_weight = 1000;

    /// Each voxel takes one of these at random, weighted by its count.
    BlockCounts mix{{"air"}};
    Filter filter;
    Symmetry symmetry;
    Box limit = world_box;
    std::uint64_t seed = 0;
    /// Whether the edit ends with `connect_blocks`.
    bool connects = false;

    [[nodiscard]] Style with_block(std::string block) const;

    /// The part of `region` that may be changed.
    [[nodiscard]] Region allowed(const Region& region, const WorldReader& reader) const;

    /// Returns a table for weighted sampling by `draw`: each block of the mix, oriented by `turn`, repeated
    /// by its weight.
    [[nodiscard]] std::vector<BlockId> weighted_blocks(BlockTable& blocks, Orientation turn = {}) const;
    [[nodiscard]] BlockId draw(std::span<const BlockId> choices, VoxelPos pos) const {
        const VoxelPos canonical = symmetry.canonical(pos);
        return choices[(hash_values(seed, canonical.x, canonical.y, canonical.z) >> 32) * choices.size() >>
                       32];
    }
};

/// The options that make a filter, a mix and mirrors.
[[nodiscard]] std::span<const Setting> style_options();

/// Makes a style from values of `style_options`. `block` is used unless the mix is enabled.
[[nodiscard]] Style make_style(const Settings& options, const std::string& block);
/// The mirrors of that style alone.
[[nodiscard]] Symmetry make_symmetry(const Settings& options);

}  // namespace loam
