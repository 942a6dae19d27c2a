#include "core/scene/raycast.h"

namespace loam {

std::optional<Hit> raycast(const ColumnLookup& columns, const BlockTable& blocks, const Ray& ray,
                           double reach) {
    VoxelPos voxel = voxel_at(ray.origin);
    ColumnPos column_pos = section_of(voxel).column();
    std::shared_ptr<const SkyColumn> column = columns(column_pos);
    const auto block_here = [&] {
        if (const ColumnPos pos = section_of(voxel).column(); pos != column_pos) {
            column_pos = pos;
            column = columns(pos);
        }
        return column ? column->voxels.at(voxel) : air;
    };

    // By axis, the distance along the ray from one boundary between voxels to the next, and to the first.
    const Vector spacing = glm::abs(1.0 / ray.direction);
    Vector next;
    for (int axis = 0; axis < 3; ++axis) {
        const double within = ray.origin[axis] - voxel[axis];
        const double gap = ray.direction[axis] > 0 ? 1 - within : within;
        next[axis] = ray.direction[axis] == 0 ? spacing[axis] : gap * spacing[axis];
    }
    for (BlockId previous = block_here();;) {
        const int axis = next.x < std::min(next.y, next.z) ? 0 : (next.y < next.z ? 1 : 2);
        const double distance = next[axis];
        if (distance > reach) {
            return std::nullopt;
        }
        const bool forward = ray.direction[axis] > 0;
        voxel[axis] += forward ? 1 : -1;
        next[axis] += spacing[axis];
        const BlockId block = block_here();
        if (block != air && block != previous && !blocks.traits(previous).solid()) {
            return Hit{voxel, facing_along(axis, !forward), block, distance};
        }
        previous = block;
    }
}

std::optional<Hit> hit_building_plane(const Ray& ray, double reach) {
    const double distance = -ray.origin.y / ray.direction.y;
    if (!(distance > 0 && distance <= reach)) {
        return std::nullopt;
    }
    const VoxelPos place = voxel_at(ray.at(distance));
    return Hit{{place.x, -1, place.z}, Facing::pos_y, air, distance};
}

}  // namespace loam
