#include "core/gen/overworld/trees.h"

#include "core/gen/shaping.h"

namespace loam {
namespace {

constexpr int cell_size = 8;
constexpr int max_radius = 4;

void draw_crown(VoxelPos centre, int radius, BlockId leaves, std::uint64_t seed, Canvas& canvas) {
    for_each_voxel(Box::between({}, {}).grown(radius), [&](VoxelPos offset) {
        const VoxelPos pos = centre + offset;
        const int distance = offset.x * offset.x + 2 * offset.y * offset.y + offset.z * offset.z;
        const int ragged = static_cast<int>(hash_values(seed, local_index(offset)) % 4);
        if (canvas.contains(pos) && distance <= radius * radius + ragged - 1 && canvas[pos] == air) {
            canvas[pos] = leaves;
        }
    });
}

}  // namespace

Trees::Trees(const GeneratorInputs& inputs)
    : seed_(inputs.seed_for("trees")),
      log_(inputs.blocks.intern("loam:oak_log")),
      leaves_(inputs.blocks.intern("loam:oak_leaves")) {}

void Trees::plant(const SiteMap& sites, int sea_level, Canvas& canvas) const {
    const Box reach = Box::of({0, 0, 0}).grown(max_radius);
    for (int cell_z = -cell_size; cell_z <= section_size; cell_z += cell_size) {
        for (int cell_x = -cell_size; cell_x <= section_size; cell_x += cell_size) {
            Dice dice(hash_values(seed_, sites.origin().x + cell_x, sites.origin().z + cell_z));
            const int x = cell_x + dice.between(0, cell_size - 2);
            const int z = cell_z + dice.between(0, cell_size - 2);
            const Site& site = sites.at(x, z);
            if (!reach.contains(VoxelPos{x, 0, z}) || !dice.chance(site.forest) ||
                site.height < sea_level + 3 || site.cave_roof == 0 || sites.steepness(x, z) > 2) {
                continue;
            }
            const int height = dice.between(5, 9);
            draw_crown({x, site.height + height, z}, height > 7 ? max_radius : 3, leaves_, dice.next(),
                       canvas);
            for (VoxelPos pos{x, site.height + 1, z}; pos.y <= site.height + height && canvas.contains(pos);
                 ++pos.y) {
                canvas[pos] = log_;
            }
        }
    }
}

}  // namespace loam
