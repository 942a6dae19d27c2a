#pragma once

#include "core/edit/style.h"
#include "core/editor/style/block_choice.h"
#include "core/editor/style/options.h"
#include "core/editor/style/slice.h"
#include "core/gen/shaping.h"

namespace loam {

/// The mask, the mix and the mirrors that all tools share. They start afresh in each run, so that none is on
/// by surprise.
class StyleChoice {
public:
    StyleChoice(const OpenWorld& world, const BlockChoice& blocks, const Slice& slice);

    /// Of `style_options`.
    [[nodiscard]] Options& options() { return options_; }

    /// Sets the options from a form. Mirror planes snap to half a block, and a mirror that is switched on
    /// starts at `focus`, as does a height mask that has no range yet.
    void set_options(Settings values, Vector focus);
    /// Moves the mirror across `axis` to the half block nearest to `point`.
    void move_mirror(int axis, Vector point);

    /// Switches the filter and all masks off.
    void clear_masks();

    /// The style for an edit that begins now, with the chosen block, the slice and a new seed.
    [[nodiscard]] Style next_style();

private:
    const BlockChoice& blocks_;
    const Slice& slice_;
    Options options_{style_options()};
    Rng seeds_;
    Connection on_world_replaced_;
};

}  // namespace loam
