#pragma once

#include "core/blocks/block_pack.h"

namespace loam {

/// Whether a block matches what the user typed, ignoring case. With `*`, which stands for any characters, the
/// text must match the whole name, with or without its namespace. Otherwise each word must occur in the name
/// or the label.
[[nodiscard]] bool matches_search(const BlockEntry& block, std::string_view typed);

/// Whether the text is all of the block's label or name, ignoring case and perhaps the namespace.
[[nodiscard]] bool matches_exactly(const BlockEntry& block, std::string_view typed);

/// How different two colours look: their distance in Oklab (Ottosson, 2020), with its two chromatic axes
/// doubled, so that greys are not near to everything.
[[nodiscard]] float perceptual_distance(Rgba a, Rgba b);

}  // namespace loam
