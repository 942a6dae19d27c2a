#pragma once

#include "core/edit/transaction.h"

namespace loam {

/// Sets every voxel of `box` to `block`. Filling with `unedited` brings the generated ground back.
void fill(Transaction& transaction, const Box& box, BlockId block, Progress& progress);

}  // namespace loam
