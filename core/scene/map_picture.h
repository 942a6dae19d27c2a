#pragma once

#include "core/world/block_table.h"
#include "core/world/generator.h"

namespace loam {

/// Generated ground from above, hill-shaded, with -z at the top: one pixel for each place of `area`.
[[nodiscard]] Image draw_map(const Generator& generator, const BlockTable& blocks, const SurveyArea& area);

}  // namespace loam
