#pragma once

#include <set>

#include "core/base/progress.h"
#include "core/edit/edited_world.h"
#include "core/edit/style.h"
#include "core/placing/orient.h"

namespace loam {

/// The options of the Place and Erase tools.
[[nodiscard]] std::span<const Setting> placing_options();

/// Places single blocks along a stroke as a player would: each takes its direction from the click, brings its
/// other half, and updates its neighbours.
class BlockPlacer {
public:
    /// Returns the extra data that a new block starts with, or nothing.
    using InitialExtra = std::function<std::string(std::string_view name)>;

    /// The click's version and surroundings are taken from the world.
    BlockPlacer(Transaction& transaction, Style style, PlacementContext click, InitialExtra initial_extra);

    /// Returns how many blocks were left out, since their other half had no room.
    int place(std::span<const Segment> path, Progress& progress);

private:
    [[nodiscard]] std::vector<VoxelPos> allowed_voxels(Segment segment, Progress& progress) const;
    /// Returns false if the other half has no room.
    bool place_one(EditedWorld& world, VoxelPos pos, const std::string& name, PlacementContext click);
    void set(EditedWorld& world, VoxelPos pos, const std::string& name);

    Transaction& transaction_;
    Style style_;
    PlacementContext click_;
    InitialExtra initial_extra_;
    /// A stroke that crosses itself must not stack slabs, or cut its own beds.
    std::set<VoxelPos> visited_;
    /// What has been placed and not yet written.
    std::map<VoxelPos, BlockChange> pending_;
};

}  // namespace loam
