#pragma once

#include <set>

#include "core/world/region.h"

namespace loam {

[[nodiscard]] inline std::set<VoxelPos> voxel_set_of(const Region& region) {
    std::set<VoxelPos> voxels;
    for (const Region::Stack& stack : region.stacks()) {
        stack.for_each([&](SectionPos pos) {
            region.in(pos).for_each([&](int index) { voxels.insert(pos.origin() + local_pos(index)); });
        });
    }
    return voxels;
}

[[nodiscard]] inline std::set<VoxelPos> moved_voxel_set(const std::set<VoxelPos>& voxels,
                                                        const GridTransform& transform) {
    std::set<VoxelPos> moved;
    for (const VoxelPos pos : voxels) {
        moved.insert(transform(pos));
    }
    return moved;
}

}  // namespace loam
