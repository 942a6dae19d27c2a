#pragma once

#include "core/blocks/appearance.h"

namespace loam {

/// Draws a block from above its north-east corner, where the front of a default state is on the right, in an
/// image of `size` pixels each way. A plant is drawn from the side.
[[nodiscard]] Image draw_block_icon(const Appearance& block, const BiomeColours& biome, int size);

}  // namespace loam
