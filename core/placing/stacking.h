#pragma once

#include <optional>

#include "core/placing/click.h"

namespace loam {

struct StackedBlock {
    /// From the place: zero, or the offset of the clicked block.
    VoxelPos offset;
    std::string name;
};

/// If placing `name` adds to a block of its kind, returns the result: two slabs make a double one, and snow
/// layers, candles, sea pickles, eggs and petals count up.
[[nodiscard]] std::optional<StackedBlock> stack_on_same(const BlockCatalog& catalog, std::string_view name,
                                                        const PlacementContext& context);

}  // namespace loam
