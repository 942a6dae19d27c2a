#pragma once

#include "core/edit/transaction.h"

namespace loam {

/// Where the voxels of a box go.
struct Placement {
    /// The lowest corner of the box, once turned.
    VoxelPos corner;
    /// About y, clockwise as seen from above: one turn takes -z to +x, as yaw does.
    int quarter_turns = 0;

    [[nodiscard]] Box target_box(const Box& source) const;
    [[nodiscard]] VoxelPos target_of(VoxelPos pos, const Box& source) const;
};

/// Writes the voxels of `source` that lie in `box` and are not air, matching blocks by name.
void paste(Transaction& transaction, const World& source, const Box& box, const Placement& placement,
           Progress& progress);

/// Gives the transaction's world the edit layer of `source`, erased voxels included.
void copy_edits(Transaction& transaction, const World& source, Progress& progress);

}  // namespace loam
