#pragma once

#include "core/edit/transaction.h"
#include "core/progress.h"
#include "core/world/coords.h"
#include "core/world/region.h"
#include "core/world/stored_section.h"

namespace loam {

/// Changes the voxels of `edits` that are in `part`, where `unedited` stands for generated ground.
using Rewriter = std::function<void(SectionPos pos, const Mask& part, Voxels& edits)>;

/// Runs `rewriter` on the edits of each section that holds some of `region`, on all cores.
void rewrite(Transaction& transaction, const Region& region, Progress& progress, const Rewriter& rewriter);

/// The same for one section. Gives `before` if nothing has changed.
[[nodiscard]] SectionRef rewritten(Transaction& transaction, const SectionRef& before,
                                   const std::function<void(Voxels&)>& change);

}  // namespace loam
