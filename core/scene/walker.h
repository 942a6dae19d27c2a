#pragma once

#include <utility>

#include "core/scene/raycast.h"
#include "core/world/block_table.h"

namespace loam {

/// A person in the loaded world: a box that falls, jumps, swims, climbs steps and never enters a block.
/// Columns that are not loaded count as solid.
class Walker {
public:
    /// In blocks.
    static constexpr double width = 0.6;
    static constexpr double height = 1.8;
    static constexpr double eye_height = 1.62;

    /// `blocks` must outlive it. In a world that is `groundless`, the plane that is built on is a floor, and
    /// columns that are not loaded are empty.
    Walker(ColumnLookup columns, const BlockTable& blocks, bool groundless)
        : columns_(std::move(columns)), blocks_(blocks), groundless_(groundless) {}

    /// Where the eye gets to on its way by `offset`, of any length, sliding along what it meets.
    [[nodiscard]] Vector slide(Vector eye, Vector offset) const;

    /// Where the eye is after `seconds`. `wish` is the level speed that is asked for; its y jumps or swims
    /// up if it is positive, and dives if it is negative.
    [[nodiscard]] Vector walk(Vector eye, Vector wish, double seconds);

    /// Whether nothing would move without a wish.
    [[nodiscard]] bool is_at_rest() const { return grounded_; }

private:
    struct Bounds {
        Vector low;
        Vector high;
    };

    [[nodiscard]] static Bounds body_at(Vector eye);
    /// Calls `visit` with each box that blocks the way and may touch `bounds`.
    void for_each_obstacle(const Bounds& bounds, const std::function<void(const Bounds&)>& visit) const;
    [[nodiscard]] double free_distance(Vector eye, int axis, double distance) const;
    [[nodiscard]] bool is_stuck(Vector eye) const;
    [[nodiscard]] bool is_liquid(Vector point) const;
    [[nodiscard]] Vector step(Vector eye, Vector wish, double seconds);

    ColumnLookup columns_;
    const BlockTable& blocks_;
    bool groundless_;
    /// Upward, in blocks a second.
    double rising_ = 0;
    bool grounded_ = false;
};

}  // namespace loam
