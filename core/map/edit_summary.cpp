#include "core/map/edit_summary.h"

namespace loam {
namespace {

/// A heightmap by z * 32 + x: the y of a voxel, or MapSample::nothing.
using ColumnHeights = std::array<std::int16_t, section_area>;

Mask far_visible_mask(const Section& section, const BlockTable& blocks) {
    Mask mask;
    section.select([&](BlockId block) { return !blocks.traits(block).vacant(); }, mask);
    return mask;
}

/// Finds the first set voxel at each x and z, from the top or from the bottom, in the masks that `mask_at`
/// returns by section y.
ColumnHeights first_voxels(bool downward, const std::function<std::optional<Mask>(int)>& mask_at) {
    ColumnHeights heights;
    heights.fill(MapSample::nothing);
    std::array<std::uint32_t, section_size> found{};
    for (int count = 0; count < sections_per_column && std::ranges::min(found) != ~0U; ++count) {
        const int section = downward ? top_section - count : bottom_section + count;
        const std::optional<Mask> mask = mask_at(section);
        for (int row = 0; mask && row < section_area; ++row) {
            const int y = downward ? section_size - 1 - row / section_size : row / section_size;
            const int z = row % section_size;
            for_each_bit(mask->row(y, z) & ~found[z], [&](int x) {
                heights[z * section_size + x] = static_cast<std::int16_t>(section * section_size + y);
            });
            found[z] |= mask->row(y, z);
        }
    }
    return heights;
}

ColumnHeights top_heights(const Column& column, const BlockTable& blocks) {
    return first_voxels(true, [&](int y) {
        return column[y]->is_all(air) ? std::nullopt : std::optional(far_visible_mask(*column[y], blocks));
    });
}

MapSample seen_from_above(const Column& column, VoxelPos top, const BlockTable& blocks,
                          const FarColours& colours) {
    constexpr int clear_depth = 16;
    if (!blocks.traits(column.at(top)).liquid) {
        return {.colour = colours.of(column.at(top)), .side = encode_colour(colours.side_of(column.at(top)))};
    }
    VoxelPos bed = top;
    while (top.y - bed.y < clear_depth && !blocks.traits(column.at(bed)).collidable()) {
        --bed.y;
    }
    return {.colour = colours.under(column.at(top), top.y - bed.y, column.at(bed)),
            .side = encode_colour(colours.side_of(column.at(bed))),
            .water_depth = static_cast<std::uint8_t>(top.y - bed.y)};
}

}  // namespace

std::vector<EditedSample> summarise_edits(const World& world, ColumnPos pos, const FarColours& colours,
                                          const std::function<void(const Error&)>& on_damage) {
    const BlockTable& blocks = world.blocks();
    const Column before = world.ground()->generator->generate(pos);
    const Column after = world.with_edits(before, pos, on_damage);
    const ColumnHeights old_tops = top_heights(before, blocks);
    const ColumnHeights tops = top_heights(after, blocks);
    const ColumnHeights lowest_added = first_voxels(false, [&](int y) {
        return after[y] == before[y] ? std::nullopt
                                     : std::optional(far_visible_mask(*after[y], blocks) -=
                                                     far_visible_mask(*before[y], blocks));
    });

    std::vector<EditedSample> samples;
    for (int index = 0; index < section_area; ++index) {
        const VoxelPos top{index % section_size, tops[index], index / section_size};
        if (top.y == old_tops[index] && before.at(top) == after.at(top)) {
            continue;
        }
        MapSample sample;
        if (top.y != MapSample::nothing) {
            sample = seen_from_above(after, top, blocks, colours);
            (top.y > old_tops[index] ? sample.top : sample.ground) = static_cast<std::int16_t>(top.y + 1);
            sample.underside = lowest_added[index];
        }
        samples.push_back({static_cast<std::uint8_t>(top.x), static_cast<std::uint8_t>(top.z), sample});
    }
    return samples;
}

std::vector<EditedSample> coarsened(std::span<const EditedSample> samples, int step) {
    std::vector<EditedSample> squares;
    std::array<std::size_t, section_area> indices_plus_one{};
    for (EditedSample part : samples) {
        part.x &= -step;
        part.z &= -step;
        part.sample.coverage /= static_cast<float>(step * step);
        if (std::size_t& index_plus_one = indices_plus_one[part.z * section_size + part.x];
            index_plus_one == 0) {
            squares.push_back(part);
            index_plus_one = squares.size();
        } else {
            squares[index_plus_one - 1].sample.merge(part.sample);
        }
    }
    return squares;
}

}  // namespace loam
