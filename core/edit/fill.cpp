#include "core/edit/fill.h"

#include "core/parallel.h"

namespace loam {
namespace {

/// Sections that had the same edits and are cut alike by the box get the same result, so the faces of
/// a big box cost a handful of sections in all.
class Filler {
public:
    Filler(Transaction& transaction, BlockId block) : transaction_(transaction), block_(block) {}

    SectionRef filled(const SectionRef& before, const Box& part) {
        if (part.volume() == section_volume) {
            return whole_;
        }
        if (key_of(before) > 0) {
            return compute(before, part);
        }
        const std::scoped_lock lock(mutex_);
        const auto [entry, is_new] = known_.try_emplace({key_of(before), part.min, part.max});
        if (is_new) {
            entry->second = compute(before, part);
        }
        return entry->second;
    }

private:
    SectionRef compute(const SectionRef& before, const Box& part) {
        const SectionPtr old = load(before);
        Voxels voxels;
        old->unpack(voxels);
        for_each_voxel({part.min, {part.min.x, part.max.y, part.max.z}}, [&](VoxelPos start) {
            std::fill_n(&voxels[local_index(start)], part.size().x, block_);
        });
        const SectionPtr result = Section::pack(voxels);
        return *result == *old ? before : transaction_.keep(result);
    }

    Transaction& transaction_;
    BlockId block_;
    SectionRef whole_ = transaction_.keep(Section::uniform(block_));
    std::mutex mutex_;
    std::map<std::tuple<SectionKey, VoxelPos, VoxelPos>, SectionRef> known_;
};

}  // namespace

void fill(Transaction& transaction, const Box& box, BlockId block, Progress& progress) {
    require_editable_box(box);
    Filler filler(transaction, block);
    const ColumnRange columns(box);
    progress.start(columns.size());
    parallel_for(columns.size(), [&](std::size_t index) {
        for_each_section(columns[index], box, [&](SectionPos pos) {
            const Box part = box.intersected(Box::of(pos)).moved(VoxelPos{} - pos.origin());
            transaction.put(pos, filler.filled(transaction.edits(pos), part));
        });
        progress.advance();
    });
}

}  // namespace loam
