#pragma once

#include "core/blocks/appearance.h"

namespace loam {

/// Draws a block from above a corner, in an image of `size` pixels each way. Its north side is on the right
/// or, with `from_south`, its south side. A plant is drawn from the side.
[[nodiscard]] Image draw_block_icon(const Appearance& block, const BiomeColours& biome, int size,
                                    bool from_south = false);

}  // namespace loam
