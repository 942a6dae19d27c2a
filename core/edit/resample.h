#pragma once

#include "core/edit/free_transform.h"
#include "core/edit/paste.h"

namespace loam {

/// Fills the window of the target box at `origin` by inverse mapping, so that there are no holes. Voxels that
/// nothing of the piece's region lands in become `unedited`. The result depends only on each voxel's
/// position.
///
/// Where several voxels shrink into one, a solid block wins over any other and that over air, so thin walls
/// survive, and then the highest, so lawns and roofs do. Poles and single blocks that an oblique rotation
/// would miss are mapped forward. The piece's `blocks` may be null, and its ids are then not interpreted.
void resample_window(const Piece& piece, const BoxMapping& mapping, VoxelPos origin, Voxels& voxels);

/// Boxes around all that `region` lands in.
[[nodiscard]] std::vector<Box> resampled_cover(const Region& region, const BoxMapping& mapping);

/// The voxels that `region` lands in.
[[nodiscard]] Region resampled_region(const Region& region, const BoxMapping& mapping);

/// The voxels of the source box that land in `region`.
[[nodiscard]] Region landing_in(const Region& region, const BoxMapping& mapping);

}  // namespace loam
