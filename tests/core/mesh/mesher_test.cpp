#include <set>

#include "core/scene/column_build.h"
#include "tests/support/support.h"

namespace loam {
namespace {

using Face = std::tuple<VoxelPos, Facing, BlockId>;

Mesh mesh_middle(const Grid<BlockId>& grid, const BlockTable& blocks) {
    return mesh_in(Neighbourhood([&](int dx, int dz) {
                       return std::make_shared<SkyColumn>(column_of(grid, {dx, dz}), blocks);
                   }),
                   0, blocks);
}

std::vector<Face> visible_faces(const Grid<BlockId>& grid, const BlockTable& blocks) {
    std::vector<Face> faces;
    for_each_voxel(Box::of({}), [&](VoxelPos pos) {
        for (const Facing facing : all_facings) {
            const BlockId beyond = grid[pos + normal_of(facing)];
            if (grid[pos] != air && beyond != grid[pos] && !blocks.traits(beyond).solid()) {
                faces.emplace_back(pos, facing, grid[pos]);
            }
        }
    });
    std::ranges::sort(faces);
    return faces;
}

std::vector<Face> covered_faces(const Mesh& mesh, const BlockTable& blocks) {
    std::vector<Face> faces;
    for (std::size_t index = 0; index < mesh.quads.size(); ++index) {
        const Quad quad = mesh.quads[index];
        const int group = quad_group(blocks.traits(quad.block).material, quad.facing());
        EXPECT_TRUE(mesh.starts[group] <= index && index < mesh.starts[group + 1]);
        VoxelPos last = quad.first();
        last[width_axis[axis_of(quad.facing())]] += quad.width() - 1;
        last[height_axis[axis_of(quad.facing())]] += quad.height() - 1;
        for_each_voxel({quad.first(), last},
                       [&](VoxelPos pos) { faces.emplace_back(pos, quad.facing(), quad.block); });
    }
    std::ranges::sort(faces);
    return faces;
}

TEST(Mesher, CoversEachVisibleFaceExactlyOnce) {
    BlockTable blocks;
    std::vector<BlockId> kinds{air, air, air};
    for (const char* name :
         {"loam:stone", "loam:dirt", "#123456", "loam:water", "loam:glass", "loam:oak_leaves"}) {
        kinds.push_back(blocks.intern(name));
    }
    for (int seed = 0; seed < 30; ++seed) {
        Dice dice(seed);
        Grid<BlockId> grid(Box::of({}).grown(1), random_item(dice, kinds));
        for (const int longest : {34, 8, 1}) {
            for (int count = dice.between(0, seed * 600 / (longest * longest) + 3); count > 0; --count) {
                grid.fill(random_box(dice, grid.box(), longest), random_item(dice, kinds));
            }
        }
        const std::vector<Face> expected = visible_faces(grid, blocks);
        for_each_simd_target(
            [&] { ASSERT_TRUE(covered_faces(mesh_middle(grid, blocks), blocks) == expected) << seed; });
    }
}

TEST(Mesher, MergesABoxIntoSixQuads) {
    BlockTable blocks;
    for (const Box& box : {Box::of({}), Box{{3, 4, 5}, {20, 9, 31}}}) {
        Grid<BlockId> grid(Box::of({}).grown(1));
        grid.fill(box, blocks.intern("loam:stone"));
        EXPECT_EQ(mesh_middle(grid, blocks).quads.size(), 6);
    }
}

}  // namespace
}  // namespace loam
