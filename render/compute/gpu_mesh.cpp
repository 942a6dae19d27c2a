#include <fmt/format.h>

#include "core/mesh/shaped.h"
#include "render/compute/gpu_stages.h"

namespace loam {
namespace {

constexpr int padded_section_side = section_size + 2;
constexpr std::size_t max_mesh_quads = all_facings.size() * section_volume;

/// Packs a block id and its flags in the layout that shaders/compute/mesh.comp reads.
std::uint32_t pack_voxel_word(BlockId block, const BlockTable& blocks) {
    const BlockTraits& traits = blocks.drawn_traits(block);
    const std::array flags{block != air && traits.shape == cube_shape, traits.solid(),
                           traits.liquid && !traits.solid(), traits.waterlogged};
    std::uint32_t word = block;
    for (std::size_t flag = 0; flag < flags.size(); ++flag) {
        word |= static_cast<std::uint32_t>(flags[flag]) << (16 + flag);
    }
    return word;
}

std::vector<std::uint32_t> padded_voxels(const Section& section, const SectionNeighbours& neighbours,
                                         const BlockTable& blocks) {
    std::vector<std::uint32_t> words(std::size_t{padded_section_side} * padded_section_side *
                                     padded_section_side);
    const auto copy = [&](const Section& from, const Box& part) {
        Voxels voxels;
        from.unpack(voxels);
        BlockId last = air;
        std::uint32_t word = pack_voxel_word(air, blocks);
        for_each_voxel(part, [&](VoxelPos pos) {
            if (const BlockId block = voxels[local_index(pos)]; std::exchange(last, block) != block) {
                word = pack_voxel_word(block, blocks);
            }
            words[((pos.y + 1) * padded_section_side + pos.z + 1) * padded_section_side + pos.x + 1] = word;
        });
    };
    copy(section, Box::window({}));
    for (const Facing facing : all_facings) {
        copy(*neighbours[index_of(facing)],
             Box::window({}).grown(1).intersected(Box::window(normal_of(facing) * section_size)));
    }
    return words;
}

}  // namespace

Mesh mesh_on_gpu(ComputeQueue& queue, const Section& section, const SectionNeighbours& neighbours,
                 const BlockTable& blocks, Aggregation method) {
    if (section.is_all(air)) {
        return {};
    }
    const std::vector<std::uint32_t> voxels = padded_voxels(section, neighbours, blocks);
    std::vector<Quad> quads;
    queue.run([&](ComputeContext& context) {
        context.use("compute/mesh.comp", {fmt::format("METHOD {}", static_cast<int>(method))});
        context.upload<std::uint32_t>(0, voxels);
        // The first element holds the quad count.
        gl::Buffer& out = context.reserve(1, (1 + max_mesh_quads) * sizeof(Quad));
        out.write<Quad>(0, std::array{Quad{}});
        ComputeContext::dispatch(section_size, all_facings.size());
        return [&quads, &out] {
            // After a GPU reset the count is undefined.
            quads = out.read<Quad>(
                1, std::min<std::size_t>(out.read<std::uint32_t>(0, 1).front(), max_mesh_quads));
        };
    });
    // Invocations append in any order, so sorting makes the result deterministic.
    std::ranges::sort(quads, {}, &Quad::geometry);
    QuadGroups groups;
    for (const Quad quad : quads) {
        groups[quad_group(blocks.drawn_traits(quad.block).material, quad.facing())].push_back(quad);
    }
    mesh_shaped(section, neighbours, blocks, groups);
    return Mesh::of(groups);
}

}  // namespace loam
