#include "core/objects/collision.h"

#include "core/blocks/shape.h"

namespace loam {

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
            if (!column || column->section_or_air(section.y).is_all(air)) {
                return;
            }
            for_each_voxel(part, [&](VoxelPos pos) {
                if (const Appearance& block = blocks.appearance(column->at(pos)); block.traits.collidable()) {
                    for (const Box& piece : block.boxes) {
                        const Vector low = to_vector(pos) + to_vector(piece.min) / double{shape_units};
                        visit({low, low + to_vector(piece.size()) / double{shape_units}});
                    }
                }
            });
        });
    };
}

double sweep_aabb(const Aabb& body, int axis, double distance, const CollisionQuery& obstacles) {
    if (distance == 0) {
        return 0;
    }
    // Only what lies ahead of the leading face counts.
    Aabb swept_bounds = body;
    const double face = distance > 0 ? body.high[axis] : body.low[axis];
    swept_bounds.low[axis] = face + std::min(distance, -Aabb::contact);
    swept_bounds.high[axis] = face + std::max(distance, Aabb::contact);
    double allowed = std::abs(distance);
    obstacles(swept_bounds, [&](const Aabb& obstacle) {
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
