#pragma once

#include "core/edit/transaction.h"
#include "core/inspect/contents.h"

namespace loam {

/// Lets `change` rewrite one block and its extra data.
void edit_block_data(Transaction& transaction, VoxelPos pos,
                     const std::function<void(BlockWithData&)>& change);

}  // namespace loam
