#pragma once

#include "ui/tools/toolbox.h"
namespace loam {

/// Counts the selection by block, and then shows the counts. The blocks that are marked there can be
/// replaced with the chosen block or mix.
void show_block_counts(QWidget& window, Toolbox& toolbox);

}  // namespace loam
