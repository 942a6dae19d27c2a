#include "core/world/survey.h"

namespace loam {
namespace {

void visit_column(const World& world, ColumnPos pos, const Box& box,
                  const std::function<void(SectionPos, const Section&)>& visit) {
    const Column column = world.column(pos);
    for_each_section(pos, box, [&](SectionPos section) {
        if (!column[section.y]->is_all(air)) {
            visit(section, *column[section.y]);
        }
    });
}

std::vector<ColumnPos> edited_columns(const World& world, const Box& box) {
    const ColumnPos first = section_of(box.min).column();
    const ColumnPos last = section_of(box.max).column();
    std::vector<ColumnPos> columns = world.edited_columns();
    std::erase_if(columns, [&](ColumnPos pos) {
        return pos.x < first.x || pos.x > last.x || pos.z < first.z || pos.z > last.z;
    });
    std::ranges::sort(columns);
    return columns;
}

}  // namespace

Box edit_bounds(const World& world) {
    const std::vector<PlacedSection> edits = world.all_edits();
    Box outer;
    for (const PlacedSection& section : edits) {
        outer = outer.merged(Box::of(section.pos));
    }
    // Only sections on the faces of the outer box can decide the tight one, so the rest stay on disk.
    const Box inner = outer.grown(-1);
    Box bounds;
    for (const auto& [pos, ref] : edits) {
        if (!inner.contains(Box::of(pos))) {
            Mask edited;
            ref->load()->select([](BlockId block) { return block != unedited; }, edited);
            bounds = bounds.merged(edited.bounds().moved(pos.origin()));
        }
    }
    return bounds;
}

std::map<std::string, std::uint64_t> count_edits(const World& world, Progress& progress) {
    const std::vector<PlacedSection> edits = world.all_edits();
    std::map<BlockId, std::uint64_t> by_id;
    progress.start(edits.size());
    for (const PlacedSection& placed : edits) {
        const SectionPtr section = placed.edits->load();
        for (const BlockId block : section->palette()) {
            by_id[block] += section->is_uniform() ? section_volume : section->mask_of(block).count();
        }
        progress.advance();
    }
    by_id.erase(unedited);
    std::map<std::string, std::uint64_t> by_name;
    for (const auto& [block, count] : by_id) {
        by_name[world.blocks().name(block)] = count;
    }
    return by_name;
}

void visit_sections(const World& world, const Box& box, Progress& progress,
                    const std::function<void(SectionPos, const Section&)>& visit) {
    const auto visit_all = [&](const auto& columns) {
        progress.start(columns.size());
        for (std::size_t index = 0; index < columns.size(); ++index) {
            visit_column(world, columns[index], box, visit);
            progress.advance();
        }
    };
    // Two edits far apart in an empty world make a huge box with almost nothing in it.
    if (world.ground()->generator->is_empty()) {
        visit_all(edited_columns(world, box));
    } else {
        visit_all(ColumnRange(box));
    }
}

}  // namespace loam
