#include "core/edit/flood.h"

#include <fmt/format.h>

#include <utility>

#include "core/edit/fill.h"
#include "core/settings/declarations.h"

namespace loam {
namespace {

/// Flood fill within one section: grows `reached` through `open`, sweeping the rows up and down until nothing
/// changes.
void flood_section(const Mask& open, Mask& reached) {
    for (bool grew = true; grew;) {
        grew = false;
        for (int step = 0; step < 2 * section_area; ++step) {
            const int row = std::min(step, 2 * section_area - 1 - step);
            const int z = row % section_size;
            std::uint32_t seeds = reached.rows[row];
            seeds |= (z > 0 ? reached.rows[row - 1] : 0) | (z + 1 < section_size ? reached.rows[row + 1] : 0);
            seeds |= row >= section_size ? reached.rows[row - section_size] : 0;
            seeds |= row + section_size < section_area ? reached.rows[row + section_size] : 0;
            const std::uint32_t runs = runs_with(seeds, open.rows[row]);
            grew = std::exchange(reached.rows[row], runs) != runs || grew;
        }
    }
}

/// The voxels of the next section along `facing` that touch `reached`.
Mask border_seeds(const Mask& reached, Facing facing) {
    Mask next{};
    next.add(reached, normal_of(facing) * (1 - section_size));
    return next;
}

}  // namespace

Region flood(const Region& through, VoxelPos start, Progress& progress) {
    return flood(through, Box{start, start}, progress);
}

Region flood(const Region& through, const Region& starts, Progress& progress) {
    std::unordered_map<SectionPos, Mask> reached;
    std::map<SectionPos, Mask> seeds;
    for (const Region::Stack& stack : starts.stacks()) {
        stack.for_each([&](SectionPos pos) { seeds[pos] = starts.in(pos); });
    }
    const VoxelPos size = through.bounds().size();
    progress.start(ColumnRange(through.bounds()).size() * (size.y / section_size + 1));
    while (!seeds.empty()) {
        const auto entry = seeds.extract(seeds.begin());
        const SectionPos pos = entry.key();
        const auto known = reached.find(pos);
        Mask open = through.in(pos);
        if (known != reached.end()) {
            open -= known->second;
        }
        Mask& added = entry.mapped() &= open;
        if (!added.any()) {
            continue;
        }
        progress.advance(known == reached.end() ? 1 : 0);
        flood_section(open, added);
        reached[pos] |= added;
        for (const Facing facing : all_facings) {
            if (const Mask next = border_seeds(added, facing); next.any()) {
                seeds[section_of(pos.origin() + normal_of(facing) * section_size)] |= next;
            }
        }
    }
    return Region::listed(std::move(reached));
}

Region FloodFill::region(const WorldReader& reader, Progress& progress) const {
    const Region near = bounds();
    const Region same = reader.where([block = reader.at(voxel)](BlockId other) { return other == block; });
    switch (over) {
    case Over::face: {
        const Region hidden =
            (Region(limit) & reader.where(&BlockTraits::collidable)).moved({{}, -normal_of(facing)});
        return flood((near & bounds().layer(axis_of(facing), voxel) & same) - hidden, voxel, progress);
    }
    case Over::any_block:
        return flood(near & reader.where([&](BlockId block) {
            return block != air && !reader.blocks().traits(block).liquid;
        }),
                     voxel, progress);
    case Over::vacant:
        return flood(near & reader.where(&BlockTraits::vacant), voxel + normal_of(facing), progress);
    case Over::same_block:
        break;
    }
    return flood(near & same, voxel, progress);
}

std::span<const Setting> flood_options() {
    static const std::vector<Setting> all = [] {
        Declarations list;
        list.choice("over", "Spread over", "same_block", {"same_block", "face", "any_block", "air"},
                    "Joined blocks of one kind, those of them in one flat face, all joined blocks, or the "
                    "air in front.");
        list.whole("reach", "Reach", {"48", 1, FloodFill::max_reach, "blocks"},
                   "How far it spreads along each axis.");
        return list.take();
    }();
    return all;
}

Region basin(const WorldReader& reader, VoxelPos top, int reach, Progress& progress) {
    const Box inside = Box{top, top}.grown(reach);
    Box bounds = inside.grown(1);
    bounds.max.y = top.y;
    const Region wet = flood(Region(bounds) - reader.where(&BlockTraits::collidable), top, progress);
    if (wet.bounds().empty()) {
        throw Error(fmt::format("there is no room for water at {}", to_string(top)));
    }
    if (!inside.contains(wet.bounds())) {
        throw Error(
            fmt::format("water at y = {} would run further than {} blocks; choose a lower place, close the "
                        "gap, or raise the reach",
                        top.y, reach));
    }
    return wet & reader.where(&BlockTraits::vacant);
}

void fill_basin(Transaction& transaction, VoxelPos top, int reach, const Style& style, Progress& progress) {
    Style unmirrored = style;
    unmirrored.symmetry = {};
    for (const GridTransform& image : style.symmetry.images()) {
        fill(transaction, basin(transaction.original(), image(top), reach, progress), unmirrored, progress);
    }
}

}  // namespace loam
