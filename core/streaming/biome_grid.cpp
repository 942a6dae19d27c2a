#include "core/streaming/biome_grid.h"

#include "core/world/base.h"
#include "core/world/biome.h"

namespace loam {

std::shared_ptr<const BiomeGrid> sample_biome_grid(const World& world, ColumnPos pos,
                                                   const SkyColumn& column) {
    const GroundPtr ground = world.ground();
    const Base* base = base_of(ground);
    if ((base == nullptr || base->info().game != Game::minecraft) &&
        world.edits_in(pos, VoxelChannel::biomes).empty()) {
        return nullptr;
    }
    Column biomes;
    try {
        biomes = world.read(pos, VoxelChannel::biomes);
    } catch (const Error&) {
        return nullptr;
    }
    constexpr int step = section_size / biome_grid_size;
    const BlockTable& blocks = world.blocks();
    BiomeGrid grid;
    BlockId last = air;
    BiomeColours colours = blocks.catalog()->default_biome();
    for (int cell = 0; cell < std::ssize(grid); ++cell) {
        VoxelPos at{cell % biome_grid_size * step + step / 2, 0, cell / biome_grid_size * step + step / 2};
        const int surface = column.sky.heights[at.z * section_size + at.x];
        at.y = surface == SkyHeightmap::open ? column.sky.highest : surface;
        if (const BlockId biome = biomes.at(at); std::exchange(last, biome) != biome) {
            colours = blocks.catalog()->biome_colours(biome_name(blocks, biome));
        }
        grid[cell] = colours;
    }
    const auto is_default = [&](const BiomeColours& cell) {
        return cell == blocks.catalog()->default_biome();
    };
    return std::ranges::all_of(grid, is_default) ? nullptr : std::make_shared<const BiomeGrid>(grid);
}

}  // namespace loam
