#include "core/mesh/shaped.h"

#include "core/mesh/fluid.h"

namespace loam {
namespace {

/// Further models are left out, so that a section fits in a page of the GPU's pool. It allows 48 quads a
/// voxel.
constexpr std::size_t max_section_model_quads = std::size_t{48} * section_volume;

bool hides_quad(const Appearance& other, const Appearance& block, const ModelQuad& quad, Facing side) {
    const int toward = index_of(opposite(side));
    return other.traits.solid() ||
           (quad.border & ~(other.family == block.family ? other.touched : other.covered)[toward]).none();
}

void mesh_model(VoxelPos pos, BlockId id, const Appearance& block, int variant, const Surroundings& around,
                QuadGroups& groups) {
    std::array<const Appearance*, 6> beside{};
    const auto neighbour = [&](Facing side) -> const Appearance& {
        const Appearance*& known = beside[index_of(side)];
        return *(known = known != nullptr ? known : &around.beside(pos, side));
    };
    const FacingBits connected = block.connections(neighbour);
    for (std::uint16_t index = block.variant_starts[variant]; index < block.variant_starts[variant + 1];
         ++index) {
        const ModelQuad& quad = block.quads[index];
        if (!quad.is_drawn(connected) ||
            (quad.cullface && hides_quad(neighbour(*quad.cullface), block, quad, *quad.cullface))) {
            continue;
        }
        // Only cubes take the opaque path, which keeps its shader minimal.
        const Material material = block.traits.material == Material::plant
                                      ? Material::plant
                                      : std::max(quad.material, Material::cutout);
        groups[quad.is_slanted() ? slanted_group(material) : quad_group(material, quad.facing)].push_back(
            Quad::of_panel(pos, quad.facing, id, index + 1));
    }
}

}  // namespace

void mesh_shaped(const Section& section, const SectionNeighbours& neighbours, const BlockTable& blocks,
                 QuadGroups& groups) {
    const auto shaped = [&](BlockId block) { return blocks.drawn_traits(block).has_model; };
    if (!section.any_of(shaped)) {
        return;
    }
    const Surroundings around(section, neighbours, blocks);
    Mask present;
    section.select(shaped, present);
    std::size_t quad_count = 0;
    present.for_each([&](int index) {
        const BlockId id = section.at(index);
        const Appearance& block = blocks.appearance(id);
        const int variant = block.variant_at(index);
        if ((quad_count += block.quads_of(variant).size()) <= max_section_model_quads) {
            mesh_model(local_pos(index), id, block, variant, around, groups);
        }
        if (block.fluid) {
            mesh_fluid(local_pos(index), id, block, *block.fluid, around, groups);
        }
    });
}

}  // namespace loam
