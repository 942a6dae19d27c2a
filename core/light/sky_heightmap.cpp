#include "core/light/sky_heightmap.h"

namespace loam {

SkyHeightmap SkyHeightmap::of(const Column& column, const BlockTable& blocks) {
    const auto absorbs = [&](BlockId block) { return blocks.drawn_traits(block).absorption > 0; };
    SkyHeightmap map;
    map.heights.fill(open);
    std::array<std::uint32_t, section_size> shaded{};
    int unshaded_count = section_area;
    for (int section = top_section; section >= bottom_section && unshaded_count > 0; --section) {
        if (!column[section]->any_of(absorbs)) {
            continue;
        }
        Mask absorbers;
        column[section]->select(absorbs, absorbers);
        for (int row = section_area - 1; row >= 0 && unshaded_count > 0; --row) {
            const int z = row % section_size;
            for_each_bit(absorbers.rows[row] & ~shaded[z], [&](int x) {
                map.heights[z * section_size + x] =
                    static_cast<std::int16_t>(section * section_size + row / section_size);
                --unshaded_count;
            });
            shaded[z] |= absorbers.rows[row];
        }
    }
    map.lowest = std::ranges::min(map.heights);
    map.highest = std::ranges::max(map.heights);
    return map;
}

}  // namespace loam
