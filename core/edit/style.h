#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/blocks/block.h"
#include "core/blocks/block_counts.h"
#include "core/blocks/block_table.h"
#include "core/edit/masks.h"
#include "core/edit/pattern.h"
#include "core/edit/symmetry.h"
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

/// The settings that all tools share: the blocks to build with, the mask, and the symmetry.
struct Style {
    static constexpr int max_weight = 1000;

    /// Each voxel takes one of these, by the pattern, weighted by its count.
    BlockCounts mix{{"air"}};
    Filter filter;
    Symmetry symmetry;
    Box limit = world_box;
    std::uint64_t seed = 0;
    /// Whether the edit ends with `connect_blocks`.
    bool connects = false;
    /// These apply together with the filter.
    Masks masks;
    Pattern pattern;

    [[nodiscard]] Style with_block(std::string block) const;
    /// Lets a gradient span `bounds`, unless it has been fitted before.
    [[nodiscard]] Style fitted_to(const Box& bounds) const;

    /// Whether the filter or any of the masks is on.
    [[nodiscard]] bool is_masked() const { return filter.kind != Filter::Kind::any || masks.any(); }

    /// The part of `region` that may be changed.
    [[nodiscard]] Region allowed(const Region& region, const WorldReader& reader) const;

    /// Returns a table for weighted sampling by `draw`: each block of the mix, oriented by `turn`, repeated
    /// by its weight.
    [[nodiscard]] std::vector<BlockId> weighted_blocks(BlockTable& blocks, Orientation turn = {}) const;
    [[nodiscard]] BlockId draw(std::span<const BlockId> choices, VoxelPos pos) const;
    /// Like `draw` for each voxel of `part`, and much faster for noise.
    void draw(std::span<const BlockId> choices, SectionPos pos, const Mask& part, Voxels& voxels) const;
};

/// The options that make a filter, masks, a mix, its pattern and mirrors.
[[nodiscard]] std::span<const Setting> style_options();

/// Makes a style from values of `style_options`. `block` is used unless the mix is enabled.
[[nodiscard]] Style make_style(const Settings& options, const std::string& block);
/// The mirrors of that style alone.
[[nodiscard]] Symmetry make_symmetry(const Settings& options);

}  // namespace loam
