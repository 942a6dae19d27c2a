#pragma once

#include "core/base/progress.h"
#include "core/edit/style.h"
#include "core/edit/transaction.h"

namespace loam {

/// Like `fill`, for a roof or another solid that narrows toward its top. If the style's one block is stairs,
/// they go on the steps of the slopes and rise toward the middle, and the rest is of their full block.
void fill_with_slopes(Transaction& transaction, const Region& region, const Style& style, Progress& progress);

}  // namespace loam
