#pragma once

#include "core/base/progress.h"
#include "core/blocks/block.h"
#include "core/edit/style.h"
#include "core/edit/transaction.h"
#include "core/math/box.h"
#include "core/settings/setting.h"
#include "core/world/world_reader.h"

namespace loam {

/// Flood fill: returns the voxels of `through` that are 6-connected to `start`. The result is stored
/// explicitly, so `through` must be bounded, and the result no longer depends on it.
[[nodiscard]] Region flood(const Region& through, VoxelPos start, Progress& progress);
/// Likewise, from every voxel of `starts`.
[[nodiscard]] Region flood(const Region& through, const Region& starts, Progress& progress);

/// A flood fill that starts at one face of a voxel.
struct FloodFill {
    enum class Over {
        /// Voxels of the same block.
        same_block,
        /// Voxels of the same block that have an exposed face in the same plane.
        face,
        /// Everything but air and liquids.
        any_block,
        /// The air in front of the face.
        vacant,
    };

    static constexpr int max_reach = 256;

    VoxelPos voxel;
    Facing facing = Facing::pos_y;
    Over over = Over::same_block;
    /// The furthest distance from `voxel` along each axis.
    int reach = 64;
    Box limit = world_box;

    [[nodiscard]] Box bounds() const { return Box{voxel, voxel}.grown(reach).intersected(limit); }
    [[nodiscard]] Region region(const WorldReader& reader, Progress& progress) const;
};

/// The options `over` and `reach`.
[[nodiscard]] std::span<const Setting> flood_options();

/// Returns the air that water poured in at `top` would fill, up to that height. Throws Error if the water
/// would spread further than `reach`.
[[nodiscard]] Region basin(const WorldReader& reader, VoxelPos top, int reach, Progress& progress);

/// Fills the `basin` at `top` with the style's mix. Each mirror image fills its own basin.
void fill_basin(Transaction& transaction, VoxelPos top, int reach, const Style& style, Progress& progress);

}  // namespace loam
