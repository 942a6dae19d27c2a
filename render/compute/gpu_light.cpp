#include "render/compute/gpu_stages.h"

namespace loam {
namespace {

constexpr int light_region_side = 2 * section_size;
constexpr int light_region_margin = section_size / 2;
constexpr std::size_t light_region_rows = std::size_t{light_region_side} * light_region_side;
constexpr int light_region_channels = 4;

/// The input of shaders/compute/light_spread.comp: the 64³ voxels centred on a section.
struct LightRegion {
    std::vector<std::uint64_t> planes = std::vector<std::uint64_t>(16 * light_region_rows);
    std::vector<std::int32_t> sky = std::vector<std::int32_t>(light_region_rows);
    int absorptions = 0;

    void add(const Section& section, VoxelPos origin, const BlockTable& blocks) {
        for (int plane = 0; plane < 16; ++plane) {
            const auto has_bit = [&](BlockId block) {
                const BlockTraits& traits = blocks.drawn_traits(block);
                absorptions |= 1 << traits.absorption;
                return ((plane < 4 ? traits.absorption : traits.emission[plane / 4 - 1]) >> plane % 4 & 1) !=
                       0;
            };
            if (std::ranges::count_if(section.palette(), has_bit) == 0) {
                continue;
            }
            Mask mask;
            section.select(has_bit, mask);
            for_each_row(Box::window(origin).intersected(
                             {{}, {light_region_side - 1, light_region_side - 1, light_region_side - 1}}),
                         [&](VoxelPos pos) {
                             const std::uint64_t row = mask.row(pos.y - origin.y, pos.z - origin.z);
                             planes[plane * light_region_rows + pos.y * light_region_side + pos.z] |=
                                 origin.x < 0 ? row >> -origin.x : row << origin.x;
                         });
        }
    }
};

}  // namespace

LightVolume light_on_gpu(ComputeQueue& queue, const Neighbourhood& columns, int section_y,
                         const BlockTable& blocks) {
    LightRegion region;
    for_each_voxel(Box{{}, {}}.grown(1), [&](VoxelPos step) {
        region.add(
            columns.at(step.x, step.z).voxels.section_or_air(section_y + step.y),
            step * section_size + VoxelPos{light_region_margin, light_region_margin, light_region_margin},
            blocks);
    });
    for (std::size_t index = 0; index < light_region_rows; ++index) {
        const VoxelPos pos{static_cast<int>(index % light_region_side) - light_region_margin, 0,
                           static_cast<int>(index / light_region_side) - light_region_margin};
        region.sky[index] = columns.at(section_of(pos).x, section_of(pos).z).sky.heights[local_index(pos)] -
                            (section_y * section_size - light_region_margin);
    }
    std::vector<Light> values;
    queue.run([&](ComputeContext& context) {
        context.upload<std::uint64_t>(0, region.planes);
        context.upload<std::int32_t>(1, region.sky);
        context.reserve(2,
                        light_region_channels * (max_light + 1) * light_region_rows * sizeof(std::uint64_t));
        const gl::Buffer& out = context.reserve(3, LightVolume::volume * sizeof(Light));
        const gl::Program& spread = context.use("compute/light_spread.comp");
        for (int level = max_light; level > 0; --level) {
            spread.set(0, glm::ivec4(level, region.absorptions, 0, 0));
            ComputeContext::dispatch(light_region_side, light_region_channels);
        }
        context.use("compute/light_gather.comp");
        ComputeContext::dispatch(LightVolume::size);
        return [&values, &out] { values = out.read<Light>(0, LightVolume::volume); };
    });
    const bool uniform = std::ranges::count(values, values.front()) == std::ssize(values);
    return uniform ? LightVolume(values.front()) : LightVolume(std::move(values));
}

}  // namespace loam
