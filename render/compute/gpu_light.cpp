#include "render/compute/gpu_stages.h"

namespace loam {
namespace {

constexpr int side = 2 * section_size;
constexpr int margin = section_size / 2;
constexpr std::size_t rows = std::size_t{side} * side;
constexpr int channels = 4;

/// What shaders/compute/light_spread.comp reads.
struct Surroundings {
    std::vector<std::uint64_t> planes = std::vector<std::uint64_t>(16 * rows);
    std::vector<std::int32_t> sky = std::vector<std::int32_t>(rows);
    int absorptions = 0;

    void add(const Section& section, VoxelPos origin, const BlockTable& blocks) {
        for (int plane = 0; plane < 16; ++plane) {
            const auto has_bit = [&](BlockId block) {
                const BlockTraits& traits = blocks.traits(block);
                absorptions |= 1 << traits.absorption;
                return ((plane < 4 ? traits.absorption : traits.emission[plane / 4 - 1]) >> plane % 4 & 1) !=
                       0;
            };
            if (std::ranges::count_if(section.palette(), has_bit) == 0) {
                continue;
            }
            Mask mask;
            section.select(has_bit, mask);
            for_each_row(Box::window(origin).intersected({{}, {side - 1, side - 1, side - 1}}),
                         [&](VoxelPos pos) {
                             const std::uint64_t row = mask.row(pos.y - origin.y, pos.z - origin.z);
                             planes[plane * rows + pos.y * side + pos.z] |=
                                 origin.x < 0 ? row >> -origin.x : row << origin.x;
                         });
        }
    }
};

}  // namespace

LightVolume light_on_gpu(ComputeQueue& queue, const Neighbourhood& columns, int section_y,
                         const BlockTable& blocks) {
    Surroundings around;
    for_each_voxel(Box{{}, {}}.grown(1), [&](VoxelPos step) {
        around.add(columns.at(step.x, step.z).voxels.section_or_air(section_y + step.y),
                   step * section_size + VoxelPos{margin, margin, margin}, blocks);
    });
    for (std::size_t index = 0; index < rows; ++index) {
        const VoxelPos pos{static_cast<int>(index % side) - margin, 0,
                           static_cast<int>(index / side) - margin};
        around.sky[index] = columns.at(section_of(pos).x, section_of(pos).z).sky.heights[local_index(pos)] -
                            (section_y * section_size - margin);
    }
    std::vector<Light> values;
    queue.run([&](ComputeQueue::Bench& bench) {
        bench.upload<std::uint64_t>(0, around.planes);
        bench.upload<std::int32_t>(1, around.sky);
        bench.reserve(2, channels * (max_light + 1) * rows * sizeof(std::uint64_t));
        const gl::Buffer& out = bench.reserve(3, LightVolume::volume * sizeof(Light));
        const gl::Program& spread = bench.use("light_spread.comp");
        for (int level = max_light; level > 0; --level) {
            spread.set(0, glm::ivec4(level, around.absorptions, 0, 0));
            ComputeQueue::Bench::dispatch(side, channels);
        }
        bench.use("light_gather.comp");
        ComputeQueue::Bench::dispatch(LightVolume::size);
        return [&values, &out] { values = out.read<Light>(0, LightVolume::volume); };
    });
    const bool uniform = std::ranges::count(values, values.front()) == std::ssize(values);
    return uniform ? LightVolume(values.front()) : LightVolume(std::move(values));
}

}  // namespace loam
