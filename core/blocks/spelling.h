#pragma once

#include "core/base/error.h"

namespace loam {

/// The optimal string alignment distance: insertions, deletions, substitutions and swaps of neighbours.
[[nodiscard]] int edit_distance(std::string_view a, std::string_view b);

/// A warning, with the nearest names, for each `minecraft:` block in `text` whose name or state no version in
/// the catalogue has. `text` may be a list or a mix.
[[nodiscard]] Notices check_block_spelling(std::string_view text);

}  // namespace loam
