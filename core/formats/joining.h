#pragma once

#include "core/formats/format.h"

namespace loam {

/// Old Minecraft and Luanti store no more of a block than its neighbours cannot tell. This works out the
/// rest, in all that has been read: where fences, walls and panes join, and what each half of a door or a
/// tall plant has from the other.
void join_neighbours(const ReadJob& job);

}  // namespace loam
