#include "core/objects/collision.h"

#include "core/blocks/shape.h"
#include "core/math/mask.h"

namespace loam {
namespace {

/// Visits the boxes of the blocks in `part`, which lies within the section.
void visit_block_boxes(const Section& section, const Box& part, const BlockTable& blocks,
                       const std::function<void(const Aabb&)>& visit) {
    const auto visit_voxel = [&](VoxelPos pos) {
        for (const Box& piece : collision_boxes(blocks, section.at(local_index(pos)))) {
            const Vector low = to_vector(pos) + to_vector(piece.min) / double{shape_units};
            visit({low, low + to_vector(piece.size()) / double{shape_units}});
        }
    };
    // Beyond this, a mask is quicker than reading each voxel.
    constexpr std::uint64_t few_voxels = 128;
    if (part.volume() <= few_voxels) {
        for_each_voxel(part, visit_voxel);
        return;
    }
    const VoxelPos origin = section_of(part.min).origin();
    const Box local = part.moved(-origin);
    Mask mask;
    section.select([&](BlockId block) { return blocks.drawn_traits(block).collidable(); }, mask,
                   {local.min.y, local.max.y + 1});
    for_each_row(local, [&](VoxelPos row) {
        for_each_bit(mask.row(row.y, row.z) & bit_run(local.min.x, local.max.x), [&](int x) {
            visit_voxel(origin + VoxelPos{x, row.y, row.z});
        });
    });
}

}  // namespace

CollisionQuery ground_obstacles(std::function<std::shared_ptr<const Column>(ColumnPos)> column_at,
                                const BlockTable& blocks, bool groundless) {
    return [column_at = std::move(column_at), &blocks, groundless](
               const Aabb& region, const std::function<void(const Aabb&)>& visit) {
        const Box box{voxel_at(region.low), voxel_at(region.high)};
        for_each_section(box, [&](SectionPos section) {
            const std::shared_ptr<const Column> column = column_at(section.column());
            const Box part = Box::of(section).intersected(box);
            if (section.y < bottom_section || (!column && !groundless)) {
                visit(Aabb::of(part));
                return;
            }
            if (groundless && part.max.y == -1) {
                visit(Aabb::of(part.layer(1, part.max)));
            }
            if (column && !column->section_or_air(section.y).is_all(air)) {
                visit_block_boxes(column->section_or_air(section.y), part, blocks, visit);
            }
        });
    };
}

double sweep_aabb(const Aabb& body, int axis, double distance, const CollisionQuery& obstacles) {
    if (distance == 0) {
        return 0;
    }
    // Only what lies ahead of the leading face counts.
    Aabb ahead = body;
    const double face = distance > 0 ? body.high[axis] : body.low[axis];
    ahead.low[axis] = face + std::min(distance, -Aabb::contact);
    ahead.high[axis] = face + std::max(distance, Aabb::contact);
    double allowed = std::abs(distance);
    obstacles(ahead, [&](const Aabb& obstacle) {
        const Vector overlap = body.overlap(obstacle);
        const double gap = distance > 0 ? obstacle.low[axis] - face : face - obstacle.high[axis];
        if (std::min(overlap[width_axis[axis]], overlap[height_axis[axis]]) > Aabb::contact &&
            gap > -Aabb::contact) {
            allowed = std::min(allowed, gap);
        }
    });
    return distance > 0 ? allowed : -allowed;
}

}  // namespace loam
