#pragma once

#include "core/base/progress.h"
#include "core/world/region.h"

namespace loam {

/// Evaluates a region once and stores its bits, so that the result is cheap to read and no longer depends on
/// a world. Whole sections take almost no memory. Throws Error if the others would take over 256 MB.
[[nodiscard]] Region snapshot_of(const Region& region, Progress& progress);

}  // namespace loam
