#include "core/light/ambient_daylight.h"

#include <algorithm>

#include "core/math/box.h"

namespace loam {

LightVolume with_ambient_daylight(LightVolume light, const Neighbourhood& columns, int section_y,
                                  const BlockTable& blocks) {
    const auto ambient = static_cast<Light>(columns.at(0, 0).ambient_daylight << shift_of(Channel::day));
    if (ambient == 0 || (light.is_uniform() && light.at({}) >= ambient)) {
        return light;
    }
    constexpr int size = LightVolume::size;
    std::vector<Light> values(light.values().begin(), light.values().end());
    values.resize(LightVolume::volume, light.values().front());
    for_each_voxel(Box{{}, {}}.grown(1), [&](VoxelPos step) {
        const VoxelPos origin = step * section_size;
        const Box part = Box::window({}).grown(1).intersected(Box::window(origin));
        Mask passable;
        columns.at(step.x, step.z)
            .voxels.section_or_air(section_y + step.y)
            .select([&](BlockId block) { return blocks.drawn_traits(block).absorption < max_light; },
                    passable, {part.min.y - origin.y, part.max.y + 1 - origin.y});
        for_each_voxel(part, [&](VoxelPos pos) {
            if ((passable.row(pos.y - origin.y, pos.z - origin.z) >> (pos.x - origin.x) & 1) != 0) {
                Light& value = values[((pos.y + 1) * size + pos.z + 1) * size + pos.x + 1];
                value = std::max<Light>(value, (value & ~full_daylight) | ambient);
            }
        });
    });
    return LightVolume(std::move(values));
}

}  // namespace loam
