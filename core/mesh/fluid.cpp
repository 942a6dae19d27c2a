#include "core/mesh/fluid.h"

namespace loam {
namespace {

/// The height in sixteenths of the same liquid in another block, or zero. Loam's own water merges with a
/// game's.
int height_of_same(const Fluid& fluid, const Appearance& other) {
    if (other.fluid) {
        return other.fluid->kind == fluid.kind ? other.fluid->height : 0;
    }
    return fluid.material == Material::transparent && (other.traits.liquid || other.traits.waterlogged)
               ? shape_units
               : 0;
}

/// The mean height of the four voxels that meet at an upright edge, so that all four agree on it.
int corner_height(VoxelPos corner, const Fluid& fluid, const Surroundings& around) {
    int sum = 0;
    int count = 0;
    for (int index = 0; index < 4; ++index) {
        const VoxelPos pos = corner - VoxelPos{index % 2, 0, index / 2};
        const Appearance* block = around.find(pos);
        if (block == nullptr) {
            continue;
        }
        const int height = height_of_same(fluid, *block);
        const Appearance* above = height > 0 ? around.find(pos + upward_by(1)) : nullptr;
        if (height == shape_units || (above != nullptr && height_of_same(fluid, *above) > 0)) {
            return shape_units;
        }
        sum += height;
        count += height > 0 || block->traits.vacant() ? 1 : 0;
    }
    return std::max(sum / std::max(count, 1), 1);
}

}  // namespace

void mesh_fluid(VoxelPos pos, BlockId id, const Appearance& block, const Fluid& fluid,
                const Surroundings& around, QuadGroups& groups) {
    CornerHeights heights{shape_units, shape_units, shape_units, shape_units};
    for (int corner = 0; fluid.height < shape_units && corner < 4; ++corner) {
        heights[corner] = corner_height(pos + VoxelPos{corner % 2, 0, corner / 2}, fluid, around);
    }
    const auto [lowest, highest] = std::ranges::minmax(heights);
    // Only cubes take the opaque path, which keeps its shader minimal.
    const Material material = fluid.material == Material::opaque ? Material::cutout : fluid.material;
    for (const Facing side : all_facings) {
        const Appearance& other = around.beside(pos, side);
        const bool is_lowered = side == Facing::pos_y && lowest < shape_units;
        if (height_of_same(fluid, other) > 0 || block.covered[index_of(side)].all() ||
            (!is_lowered && other.covered[index_of(opposite(side))].all())) {
            continue;
        }
        groups[is_lowered && lowest != highest ? slanted_group(material) : quad_group(material, side)]
            .push_back(Quad::of_fluid(pos, side, id, heights));
    }
}

}  // namespace loam
