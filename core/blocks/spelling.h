#pragma once

#include "core/base/error.h"
#include "core/blocks/block_catalog.h"

namespace loam {

/// The optimal string alignment distance: insertions, deletions, substitutions and swaps of neighbours.
[[nodiscard]] int edit_distance(std::string_view a, std::string_view b);

/// A warning, with the nearest names, for each `minecraft:` block in `text` whose name or state no version in
/// the catalogue has. `text` may be a list or a mix.
[[nodiscard]] Notices check_block_spelling(std::string_view text);

/// Likewise for each node that its mod, which is among the catalog's packs, does not define.
[[nodiscard]] Notices check_node_spelling(std::string_view text, const BlockCatalog& catalog);

/// The three of `names` that are nearest to `typed`, with commas between. Namespaces do not count.
[[nodiscard]] std::string nearest_names(std::string_view typed, std::span<const std::string> names);

}  // namespace loam
