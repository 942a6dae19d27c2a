#include "core/edit/paste.h"

#include "core/edit/voxel_writer.h"
#include "core/parallel.h"
#include "core/world/survey.h"

namespace loam {
namespace {

/// The ids in `to` of the blocks of a section of `from`, in the order of its palette.
std::vector<BlockId> translate_palette(const Section& section, const BlockTable& from, BlockTable& to) {
    std::vector<BlockId> palette;
    for (const BlockId block : section.palette()) {
        palette.push_back(block == unedited ? unedited : to.intern(from.name(block)));
    }
    return palette;
}

Section translate(const Section& section, const BlockTable& from, BlockTable& to) {
    return {translate_palette(section, from, to), {section.planes().begin(), section.planes().end()}};
}

}  // namespace

Box Placement::target_box(const Box& source) const {
    return source.empty() ? source
                          : Box::between(target_of(source.min, source), target_of(source.max, source));
}

VoxelPos Placement::target_of(VoxelPos pos, const Box& source) const {
    const VoxelPos near = pos - source.min;
    const VoxelPos far = source.max - pos;
    switch (quarter_turns & 3) {
    case 1:
        return corner + VoxelPos{far.z, near.y, near.x};
    case 2:
        return corner + VoxelPos{far.x, near.y, far.z};
    case 3:
        return corner + VoxelPos{near.z, near.y, far.x};
    default:
        return corner + near;
    }
}

void paste(Transaction& transaction, const World& source, const Box& box, const Placement& placement,
           Progress& progress) {
    if (box.empty()) {
        return;
    }
    require_inside_world(placement.target_box(box));
    VoxelWriter writer(transaction);
    const auto voxels = std::make_unique<Voxels>();
    visit_sections(source, box, progress, [&](SectionPos pos, const Section& section) {
        translate(section, source.blocks(), writer.blocks()).unpack(*voxels);
        for_each_voxel(box.intersected(Box::of(pos)), [&](VoxelPos from) {
            if (const BlockId block = (*voxels)[local_index(from)]; block != air) {
                writer.set(placement.target_of(from, box), block);
            }
        });
    });
    writer.flush();
}

void copy_edits(Transaction& transaction, const World& source, Progress& progress) {
    const std::vector<PlacedSection> edits = source.all_edits();
    progress.start(edits.size());
    parallel_for(edits.size(), [&](std::size_t index) {
        const auto section = std::make_shared<const Section>(
            translate(*edits[index].edits->load(), source.blocks(), transaction.world().blocks()));
        transaction.put(edits[index].pos, transaction.keep(section));
        progress.advance();
    });
}

}  // namespace loam
