#pragma once

#include "core/blocks/block_catalog.h"
#include "core/blocks/model_baker.h"

// What the game decides in code about a block's look, and not in a pack's files. `state` has all its
// properties.

namespace loam::java {

/// What tints the faces with this `tintindex`.
[[nodiscard]] Tint tint_of_face(std::string_view state, int tint_index);

/// Sets the fixed tint, the light, and how the block behaves as a plant. `look` is its family's.
void apply_coded_look(std::string_view state, const BlockLook& look, ModelSource& source);

/// The liquid that the block is or stands in.
struct LiquidLevel {
    bool is_lava = false;
    /// In sixteenths.
    int height = shape_units;
    bool is_source = false;
};

[[nodiscard]] std::optional<LiquidLevel> liquid_of(std::string_view state);

}  // namespace loam::java
