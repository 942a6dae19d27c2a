#pragma once

#include <set>
#include <vector>

#include "core/blocks/block_memo.h"
#include "core/world/world_reader.h"

namespace loam {

/// Tells the trees of a wood apart, so that one can be removed whole.
class TreeFinder {
public:
    explicit TreeFinder(WorldReader reader);

    /// Takes the tree or the bush that stands with its lowest voxel at `foot`, and returns its voxels: its
    /// logs, and the leaves that are nearer to those than to the logs of any tree that is not taken. Logs
    /// with few leaves or a wide foot are a building, and no tree.
    [[nodiscard]] std::vector<VoxelPos> take(VoxelPos foot);
    [[nodiscard]] bool is_taken(VoxelPos pos) const { return taken_.contains(pos); }

private:
    WorldReader reader_;
    BlockMemo parts_;
    std::set<VoxelPos> taken_;
};

}  // namespace loam
