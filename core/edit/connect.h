#pragma once

#include "core/base/progress.h"
#include "core/edit/style.h"
#include "core/edit/transaction.h"

namespace loam {

/// Gives a block update to every block in and beside `edited`, which the transaction has just written:
/// fences, walls, panes, stairs, rails and wire connect, and a half of a door, a bed or a tall plant gains or
/// follows its other half. Blocks keep their extra data. Generated blocks are not updated, and a section with
/// no block to update costs only a look at its palette.
void connect_blocks(Transaction& transaction, const Region& edited, Progress& progress);

/// If the style asks for it, calls `connect_blocks` for what it allows of `region` and its mirror images.
void connect_as_styled(Transaction& transaction, const Region& region, const Style& style,
                       Progress& progress);

}  // namespace loam
