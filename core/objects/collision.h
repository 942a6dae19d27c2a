#pragma once

#include <functional>
#include <memory>
#include <span>

#include "core/blocks/block_table.h"
#include "core/math/aabb.h"
#include "core/math/coords.h"
#include "core/world/column.h"

namespace loam {

/// In blocks per second squared.
inline constexpr double gravity = 28;

/// What a block collides with, in sixteenths of a block.
[[nodiscard]] inline std::span<const Box> collision_boxes(const BlockTable& blocks, BlockId block) {
    const Appearance& appearance = blocks.appearance(block);
    return appearance.traits.collidable() ? appearance.boxes : std::span<const Box>();
}

/// The broad phase: calls `visit` with the AABB of each obstacle that may touch `region`.
using CollisionQuery = std::function<void(const Aabb& region, const std::function<void(const Aabb&)>& visit)>;

/// Returns a query for the collidable blocks of the columns that `column_at` returns, and the bottom of the
/// world. A null column is solid, except in a `groundless` world, where the building plane is a floor.
/// `blocks` must outlive the query.
[[nodiscard]] CollisionQuery ground_obstacles(
    std::function<std::shared_ptr<const Column>(ColumnPos)> column_at, const BlockTable& blocks,
    bool groundless);

/// Swept AABB along one axis: returns how much of `distance`, which may be negative and of any length, `body`
/// can move. Obstacles that it already overlaps are ignored, so that it can leave solid rock.
[[nodiscard]] double sweep_aabb(const Aabb& body, int axis, double distance, const CollisionQuery& obstacles);

}  // namespace loam
