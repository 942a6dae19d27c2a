#pragma once

#include <functional>

#include "core/map/far_tile.h"
#include "core/map/page_id.h"
#include "core/math/coords.h"

namespace loam {

/// How far from the near terrain the bed is drawn, in blocks. Water is opaque after that.
inline constexpr int far_bed_reach = 2 * section_size;

/// Returns `tile`, whose id is `id`, without the triangles and trees in columns that the near terrain draws.
/// A skirt hangs down along the cut and closes the gap. The part of the bed beside those columns is added to
/// the walls, whose shader it shares.
[[nodiscard]] FarTile cut_around(const FarTile& tile, PageId id,
                                 const std::function<bool(ColumnPos)>& is_near);

}  // namespace loam
