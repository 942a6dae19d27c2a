#pragma once

#include <set>

#include "core/base/progress.h"
#include "core/edit/style.h"
#include "core/edit/terrain/ground_finder.h"
#include "core/edit/terrain/heights.h"
#include "core/edit/terrain/soil.h"
#include "core/edit/terrain/tree_finder.h"
#include "core/edit/transaction.h"
#include "core/math/coords.h"
#include "core/settings/setting.h"

namespace loam {

struct TerrainBrush {
    enum class Mode { raise, lower, flatten, smooth, roughen, erode };

    Mode mode = Mode::raise;
    int radius = 12;
    /// From 0 to 1.
    float strength = 0.5F;
    /// The fraction of the radius over which the strength falls to zero.
    float falloff = 1;
    bool clears_trees = false;
    bool floods = false;

    /// The strength at a distance from the centre.
    [[nodiscard]] float weight(double distance) const;
    /// The largest distance between two dabs of a stroke, in blocks.
    [[nodiscard]] int spacing() const { return 1 + radius / 4; }
    /// The height in blocks that a `raise` dab adds at weight one. The weight includes the strength too, so
    /// the response is quadratic, and low strengths are fine enough for detail.
    [[nodiscard]] float lift() const { return strength * (1 + static_cast<float>(radius) / 8); }
};

[[nodiscard]] std::span<const Setting> terrain_options();
[[nodiscard]] TerrainBrush make_terrain_brush(const Settings& options);

/// One stroke of a terrain brush. It keeps heights in fractions of a block, so that weak dabs add up.
class Sculptor {
public:
    /// `start` is where the stroke begins. The ground there sets the target height of `flatten`.
    Sculptor(Transaction& transaction, const Settings& options, Style style, VoxelPos start);

    /// Continues the stroke. The path's y is ignored.
    void stroke(std::span<const Segment> path, Progress& progress);

private:
    struct Cell {
        float height = 0;
        /// The top voxel before the stroke, and as last written.
        int ground = 0;
        int written = 0;
        bool movable = false;
        /// The liquid that stands on the ground or has flowed in, or air, and the y of its top voxel.
        BlockId liquid = air;
        int level = 0;
    };
    using Changes = std::unordered_map<SectionPos, Mask>;
    using Tile = std::array<Cell, section_area>;

    void dab(VoxelPos centre);
    /// Changes the voxels to match the dabs so far.
    void write(Progress& progress);
    /// Adds the voxels of the tree that stood on the cell at `pos`.
    void clear_tree(VoxelPos pos, Changes& changed);
    /// Lets a liquid from beside the cell at `pos` into it, and into all that is as low around it, unless it
    /// would run away. `leaking` gathers the cells from which it would.
    void let_in_liquid(VoxelPos pos, std::set<VoxelPos>& leaking, Changes& changed);
    Cell& cell_at(VoxelPos pos);
    [[nodiscard]] Heights heights_around(VoxelPos centre);
    /// Returns the heights that a dab at full strength would produce.
    [[nodiscard]] Heights target_for(Heights heights, VoxelPos centre) const;
    void write_section(SectionPos pos, const Mask& part, Voxels& edits) const;

    Transaction& transaction_;
    TerrainBrush brush_;
    Style style_;
    GroundFinder ground_;
    TreeFinder trees_;
    Soil::Layers default_layers_{};
    int flatten_height_;
    std::unordered_map<ColumnPos, Tile> tiles_;
    std::set<ColumnPos> dirty_columns_;
};

}  // namespace loam
