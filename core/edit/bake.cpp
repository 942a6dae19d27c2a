#include "core/edit/bake.h"

#include "core/parallel.h"

namespace loam {
namespace {

/// `section` with the voxels on one side of `part`, which is in the section's own coordinates, unedited.
SectionPtr cleared(const SectionPtr& section, const Box& part, bool inside) {
    if (part.volume() == section_volume) {
        return inside ? Section::uniform(unedited) : section;
    }
    Voxels voxels;
    section->unpack(voxels);
    for (int index = 0; index < section_volume; ++index) {
        voxels[index] = part.contains(local_pos(index)) == inside ? unedited : voxels[index];
    }
    return Section::pack(voxels);
}

Box part_of(const Box& box, SectionPos pos) {
    return box.intersected(Box::of(pos)).moved(VoxelPos{} - pos.origin());
}

}  // namespace

void bake(Transaction& transaction, const Box& box, Progress& progress) {
    require_editable_box(box);
    const ColumnRange columns(box);
    progress.start(columns.size());
    parallel_for(columns.size(), [&](std::size_t index) {
        const Column column = transaction.world().column(columns[index]);
        for_each_section(columns[index], box, [&](SectionPos pos) {
            transaction.write(pos, cleared(column[pos.y], part_of(box, pos), false));
        });
        progress.advance();
    });
}

void revert(Transaction& transaction, const Box& box, Progress& progress) {
    std::vector<PlacedSection> edits = transaction.world().all_edits();
    std::erase_if(edits, [&](const PlacedSection& section) { return part_of(box, section.pos).empty(); });
    progress.start(edits.size());
    parallel_for(edits.size(), [&](std::size_t index) {
        const auto& [pos, ref] = edits[index];
        if (box.contains(Box::of(pos))) {
            transaction.put(pos, nullptr);
        } else if (const SectionPtr before = ref->load(), after = cleared(before, part_of(box, pos), true);
                   *after != *before) {
            transaction.put(pos, transaction.keep(after));
        }
        progress.advance();
    });
}

}  // namespace loam
