#pragma once

#include "core/edit/transaction.h"

namespace loam {

/// Copies the generated ground of `box`, its air included, into the edit layer, where no change of the
/// generator reaches it. Nothing looks different.
void bake(Transaction& transaction, const Box& box, Progress& progress);

/// Removes the edits in `box`, so that generated ground shows again. The cost follows the edits, so the box
/// may be the whole world.
void revert(Transaction& transaction, const Box& box, Progress& progress);

}  // namespace loam
