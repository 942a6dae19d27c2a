#include <fmt/format.h>

#include "core/objects/collision.h"
#include "core/streaming/column_build.h"
#include "core/view/raycast.h"
#include "tests/support/test_pack.h"

namespace loam {
namespace {

class ModelMeshes : public testing::Test {
protected:
    void put(const Box& box, std::string_view block) { grid_.fill(box, blocks_.intern(block)); }
    void put_one(VoxelPos pos, std::string_view block) { put({pos, pos}, block); }

    [[nodiscard]] std::shared_ptr<SkyColumn> column(ColumnPos pos) const {
        return std::make_shared<SkyColumn>(column_of(grid_, pos), blocks_);
    }
    [[nodiscard]] Mesh mesh() const {
        return mesh_in(Neighbourhood([&](int dx, int dz) { return column({dx, dz}); }), 0, blocks_);
    }
    [[nodiscard]] std::vector<Quad> quads_at(VoxelPos pos, Facing facing) const {
        std::vector<Quad> found = mesh().quads;
        std::erase_if(found, [&](Quad quad) { return quad.first() != pos || quad.facing() != facing; });
        return found;
    }
    [[nodiscard]] std::optional<Hit> cast(Vector from, Vector direction) const {
        return raycast([&](ColumnPos pos) { return column(pos); }, blocks_, {from, direction}, 8);
    }

    BlockTable blocks_{catalog_with_packs()};
    Grid<BlockId> grid_{Box::of({}).grown(1)};
};

TEST_F(ModelMeshes, FullCubesAreMerged) {
    for (const char* block : {"minecraft:grass_block", "minecraft:oak_log[axis=x]", "minecraft:glass",
                              "minecraft:water[level=0]", "minecraft:oak_slab[type=double]"}) {
        put({{2, 2, 2}, {20, 9, 20}}, block);
        EXPECT_EQ(mesh().quads.size(), 6) << block;
    }
}

TEST_F(ModelMeshes, AFaceIsHiddenOnlyByWhatCoversIt) {
    const auto east_faces_beside = [&](std::string_view neighbour) {
        put_one({31, 4, 4}, "minecraft:stone_slab[type=bottom]");
        put_one({32, 4, 4}, neighbour);
        return quads_at({31, 4, 4}, Facing::pos_x).size();
    };
    EXPECT_EQ(east_faces_beside("minecraft:stone"), 0);
    EXPECT_EQ(east_faces_beside("minecraft:oak_stairs[facing=east]"), 0);
    EXPECT_EQ(east_faces_beside("loam:oak_slab"), 0);
    EXPECT_EQ(east_faces_beside("minecraft:stone_slab[type=top]"), 1);
    EXPECT_EQ(east_faces_beside("minecraft:glass"), 1);
    EXPECT_EQ(east_faces_beside("minecraft:oak_fence[west=true]"), 1);
}

TEST_F(ModelMeshes, SlantedQuadsAreInTheGroupThatNoDrawSkips) {
    put_one({4, 4, 4}, "minecraft:rail[shape=ascending_east]");
    const Mesh rail = mesh();
    ASSERT_FALSE(rail.quads.empty());
    EXPECT_EQ(rail.starts[slanted_group(Material::cutout) + 1] - rail.starts[slanted_group(Material::cutout)],
              rail.quads.size());
}

TEST_F(ModelMeshes, FlowingWaterSlopesDownWithoutGaps) {
    put({{0, 3, 0}, {12, 3, 8}}, "minecraft:stone");
    for (int level = 0; level < 8; ++level) {
        put({{2 + level, 4, 3}, {2 + level, 4, 5}}, fmt::format("minecraft:water[level={}]", level));
    }
    int before = shape_units;
    for (int x = 3; x < 10; ++x) {
        const Quad top = quads_at({x, 4, 4}, Facing::pos_y).at(0);
        EXPECT_EQ(top.fluid_height(0), before) << x;
        EXPECT_LT(top.fluid_height(1), before) << x;
        before = top.fluid_height(1);
        EXPECT_THAT(quads_at({x, 4, 4}, Facing::neg_x), testing::IsEmpty());
    }
}

TEST_F(ModelMeshes, AWaterloggedBlockLeavesNoHoleInTheSurface) {
    put({{0, 4, 0}, {8, 4, 8}}, "minecraft:water[level=0]");
    put_one({4, 4, 4}, "minecraft:oak_slab[waterlogged=true]");
    const auto fluid_faces = [&](Facing side) {
        return std::ranges::count_if(quads_at({4, 4, 4}, side), &Quad::is_fluid);
    };
    EXPECT_EQ(fluid_faces(Facing::pos_y), 1);
    EXPECT_EQ(fluid_faces(Facing::pos_x), 0);
    EXPECT_EQ(fluid_faces(Facing::neg_y), 0);
}

TEST_F(ModelMeshes, ARayHitsTheRealShape) {
    put_one({4, 4, 4}, "minecraft:cauldron");
    EXPECT_NEAR(cast({4.05, 7, 4.5}, {0, -1, 0}).value_or(Hit()).distance, 2, 1e-5);
    EXPECT_NEAR(cast({4.5, 7, 4.5}, {0, -1, 0}).value_or(Hit()).distance, 2.75, 1e-5);
    put_one({4, 4, 4}, "minecraft:rail[shape=ascending_east]");
    EXPECT_NEAR(cast({4.25, 7, 4.5}, {0, -1, 0}).value_or(Hit()).distance -
                    cast({4.75, 7, 4.5}, {0, -1, 0}).value_or(Hit()).distance,
                0.5, 0.01);
    put_one({4, 4, 4}, "minecraft:oak_fence");
    EXPECT_TRUE(cast({1, 4.5, 4.5}, {1, 0, 0}));
    EXPECT_FALSE(cast({1, 4.5, 4.2}, {1, 0, 0}));
    EXPECT_TRUE(cast({4.1, 4.5, 4.5}, {1, 0, 0}));
}

TEST_F(ModelMeshes, ABodyLandsOnTheRealShape) {
    const CollisionQuery obstacles = ground_obstacles(
        [&](ColumnPos pos) { return std::make_shared<const Column>(column_of(grid_, pos)); }, blocks_, false);
    const auto fall_onto = [&](std::string_view block) {
        put_one({4, 4, 4}, block);
        return 16 * (2 + sweep_aabb({{4.2, 6, 4.2}, {4.8, 7, 4.8}}, 1, -3, obstacles));
    };
    EXPECT_NEAR(fall_onto("minecraft:chest"), 14, 1e-6);
    EXPECT_NEAR(fall_onto("minecraft:red_bed"), 9, 1e-6);
    EXPECT_NEAR(fall_onto("minecraft:enchanting_table"), 12, 1e-6);
    EXPECT_NEAR(fall_onto("minecraft:poppy"), -16, 1e-6);
}

}  // namespace
}  // namespace loam
