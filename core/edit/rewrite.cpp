#include "core/edit/rewrite.h"

#include "core/world/region.h"

namespace loam {

SectionRef rewritten(Transaction& transaction, const SectionRef& before,
                     const std::function<void(Voxels&)>& change) {
    const SectionPtr old = load(before);
    Voxels voxels;
    old->unpack(voxels);
    change(voxels);
    const SectionPtr result = Section::pack(voxels);
    return *result == *old ? before : transaction.keep(result);
}

void rewrite(Transaction& transaction, const Region& region, Progress& progress, const Rewriter& rewriter) {
    for_each_part(region, progress, [&](SectionPos pos, const Mask& part) {
        transaction.put(pos, rewritten(transaction, transaction.edits(pos),
                                       [&](Voxels& edits) { rewriter(pos, part, edits); }));
    });
}

}  // namespace loam
