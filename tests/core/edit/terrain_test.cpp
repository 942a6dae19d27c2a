#include <glm/glm.hpp>
#include <numbers>

#include "core/blocks/block.h"
#include "core/blocks/block_table.h"
#include "core/edit/document.h"
#include "core/edit/terrain/planter.h"
#include "core/edit/terrain/sculptor.h"
#include "core/gen/shaping.h"
#include "tests/support/support.h"

namespace loam {
namespace {

/// Level ground that ends at y = -1, with plants on a part of it.
class Terrain : public testing::Test {
protected:
    static constexpr Box area{{-44, -20, -44}, {44, 36, 44}};
    static constexpr Box places = area.layer(1, {});

    Terrain() { fill_with(document_, {{-44, 0, 0}, {44, 0, 3}}, "loam:fern"); }

    template <class Worker>
    void work(const Settings& options, const std::vector<VoxelPos>& dabs, const Style& style = {}) {
        Transaction transaction(document_, "Stroke");
        Worker worker(transaction, options, style, dabs.front());
        for (const VoxelPos dab : dabs) {
            worker.stroke(std::array{Segment{dab, dab}}, progress_);
            transaction.publish();
        }
        transaction.commit();
    }

    void sculpt(const char* mode, const std::vector<VoxelPos>& dabs, const char* falloff = "100",
                const Style& style = {}) {
        work<Sculptor>(
            Settings(terrain_options(),
                     {{"mode", mode}, {"radius", "16"}, {"strength", "100"}, {"falloff", falloff}}),
            dabs, style);
    }

    /// The height of the grass, after checking that each place is stone, dirt, grass and its plant.
    Grid<int> heights() {
        BlockTable& blocks = document_.world().blocks();
        const std::array layers{blocks.intern("loam:stone"), blocks.intern("loam:dirt"),
                                blocks.intern("loam:grass"), blocks.intern("loam:fern")};
        const Grid<BlockId> found = read_voxels(document_.world(), area);
        Grid<int> tops(places);
        Grid<BlockId> layered(area);
        for_each_voxel(area, [&](VoxelPos pos) {
            tops[{pos.x, 0, pos.z}] = found[pos] == layers[2] ? pos.y : tops[{pos.x, 0, pos.z}];
        });
        for_each_voxel(area, [&](VoxelPos pos) {
            const int above = pos.y - tops[{pos.x, 0, pos.z}];
            const BlockId soil = layers[above == 0 ? 2 : (above < -3 ? 0 : 1)];
            layered[pos] = above <= 0 ? soil : (above == 1 && pos.z >= 0 && pos.z <= 3 ? layers[3] : air);
        });
        EXPECT_EQ(found, layered);
        return tops;
    }

    static int steepest(const Grid<int>& tops) {
        int most = 0;
        for_each_voxel({places.min, places.max - unit_along(0)}, [&](VoxelPos pos) {
            most = std::max(most, std::abs(tops[pos] - tops[pos + unit_along(0)]));
        });
        return most;
    }

    Progress progress_;
    Document document_{make_spec("flat", "0", {{"layers", "stone*60; dirt*3; grass"}})};
};

TEST_F(Terrain, RaisingAndLoweringFollowTheFalloffAndKeepTheLayers) {
    Rng rng(1);
    for (int round = 0; round < 6; ++round) {
        Grid<int> expected = heights();
        const std::vector dabs{random_voxel(rng, {{-25, 30, -25}, {25, 30, 25}}),
                               random_voxel(rng, {{-9, 30, -9}, {9, 30, 9}})};
        for_each_voxel(places, [&](VoxelPos pos) {
            double change = 0;
            for (const VoxelPos dab : dabs) {
                change += 3 * glm::smoothstep(0.0, 1.0, 1 - std::hypot(pos.x - dab.x, pos.z - dab.z) / 16.5);
            }
            expected[pos] += static_cast<int>(std::lround(round % 2 == 0 ? change : -change));
        });
        sculpt(round % 2 == 0 ? "raise" : "lower", dabs);
        EXPECT_EQ(heights(), expected) << round;
    }
}

TEST_F(Terrain, SmoothingAveragesAndFlatteningLevels) {
    sculpt("raise", std::vector(4, VoxelPos{-8, -1, 0}), "0");
    const Grid<int> before = heights();
    Grid<int> expected = before;
    const Box reach = Box{{-16, 0, -16}, {16, 0, 16}};
    for_each_voxel(reach, [&](VoxelPos pos) {
        double sum = 0;
        for_each_voxel({{-2, 0, -2}, {2, 0, 2}}, [&](VoxelPos step) { sum += before[pos + step]; });
        expected[pos] =
            std::hypot(pos.x, pos.z) < 16.5 ? static_cast<int>(std::lround(sum / 25)) : before[pos];
    });
    sculpt("smooth", {{0, 11, 0}}, "0");
    EXPECT_EQ(heights(), expected);

    for_each_voxel(
        reach, [&](VoxelPos pos) { expected[pos] = std::hypot(pos.x, pos.z) < 16.5 ? 11 : expected[pos]; });
    sculpt("flatten", {{0, 11, 0}}, "0");
    EXPECT_EQ(heights(), expected);
}

TEST_F(Terrain, ErosionWearsACliffDownAndRougheningIsMirrored) {
    sculpt("raise", std::vector(5, VoxelPos{0, -1, 0}), "0");
    EXPECT_EQ(steepest(heights()), 15);
    for (const VoxelPos side : {VoxelPos{14, 0, 0}, {-14, 0, 0}, {0, 0, 14}, {0, 0, -14}}) {
        sculpt("erode", std::vector(12, side + VoxelPos{0, 30, 0}), "20");
    }
    const Grid<int> worn = heights();
    EXPECT_LT(steepest(worn), 6);
    EXPECT_GT((worn[{18, 0, 0}]), -1);
    for (int step = 0; step < 5; ++step) {
        document_.undo();
    }

    Style style;
    style.symmetry.set_plane(0, 0);
    sculpt("roughen", std::vector(3, VoxelPos{6, -1, 0}), "50", style);
    const Grid<int> rough = heights();
    EXPECT_GT(steepest(rough), 0);
    for_each_voxel({{0, 0, -44}, {43, 0, 44}}, [&](VoxelPos pos) {
        ASSERT_EQ(rough[pos], (rough[{-1 - pos.x, 0, pos.z}]));
    });
}

TEST_F(Terrain, AStrokeInACaveLeavesTheRoofAndATrunkStaysRooted) {
    fill_with(document_, {{-30, 20, -30}, {30, 22, 30}}, "loam:brick");
    fill_with(document_, {{2, 0, -2}, {2, 4, -2}}, "loam:oak_log");
    sculpt("lower", {{0, -1, -2}}, "0");
    EXPECT_EQ(name_at(document_.world(), {0, 22, -2}), "loam:brick");
    EXPECT_EQ(name_at(document_.world(), {2, -3, -2}), "loam:oak_log");
    EXPECT_EQ(name_at(document_.world(), {2, -4, -2}), "loam:grass");
}

TEST_F(Terrain, ATreeIsClearedWholeAndItsNeighbourAndAPostStay) {
    // The crowns touch, and the ground is dug only under the first tree and the post.
    for (const int x : {0, 7}) {
        fill_with(document_, {{x - 3, 4, -13}, {x + 3, 7, -7}}, "loam:oak_leaves");
        fill_with(document_, {{x, 0, -10}, {x, 6, -10}}, "loam:oak_log");
    }
    fill_with(document_, {{-2, 0, -12}, {-2, 1, -12}}, "loam:pine_log");
    const Box second_tree{{4, 0, -13}, {10, 7, -7}};
    const Grid<BlockId> before = read_voxels(document_.world(), second_tree);
    work<Sculptor>(Settings(terrain_options(), {{"mode", "lower"},
                                                {"radius", "3"},
                                                {"strength", "100"},
                                                {"falloff", "0"},
                                                {"clear_trees", "on"}}),
                   std::vector(4, VoxelPos{0, -1, -10}));
    EXPECT_EQ(read_voxels(document_.world(), second_tree), before);
    std::set<std::string> names;
    for_each_voxel({{-3, -20, -13}, {3, 8, -7}},
                   [&](VoxelPos pos) { names.insert(name_at(document_.world(), pos)); });
    EXPECT_EQ(names,
              (std::set<std::string>{"air", "loam:dirt", "loam:grass", "loam:pine_log", "loam:stone"}));
}

TEST_F(Terrain, WaterFillsWhatIsDugUpToItUnlessItWouldRunAway) {
    const Settings options(
        terrain_options(),
        {{"mode", "lower"}, {"radius", "4"}, {"strength", "100"}, {"falloff", "0"}, {"let_water_in", "on"}});
    fill_with(document_, {{-30, -3, -24}, {-20, -1, -16}}, "loam:water");
    work<Sculptor>(options, {{0, -1, -20}, {0, -1, -20}});
    EXPECT_EQ(name_at(document_.world(), {0, -1, -20}), "air");
    // This trench joins the pit to the pond.
    work<Sculptor>(options, {{-6, -1, -20}, {-12, -1, -20}, {-18, -1, -20}});
    for_each_voxel({{-32, -9, -27}, {7, 1, -13}}, [&](VoxelPos pos) {
        ASSERT_EQ(name_at(document_.world(), pos) == "air", pos.y >= 0) << to_string(pos);
    });

    // A tank that stands on the plain would drain over it.
    fill_with(document_, {{10, 0, 10}, {20, 2, 20}}, "loam:stone");
    fill_with(document_, {{12, 1, 12}, {18, 2, 18}}, "loam:water");
    work<Sculptor>(options, {{22, 2, 15}});
    EXPECT_EQ(name_at(document_.world(), {20, 2, 15}), "air");
    EXPECT_EQ(name_at(document_.world(), {30, 0, 15}), "air");
}

TEST_F(Terrain, ScatteringPlantsOnDryGroundAndOnlyIntoAir) {
    fill_with(document_, {{-44, -1, 10}, {44, -1, 44}}, "loam:water");
    const Grid<BlockId> before = read_voxels(document_.world(), area);
    BlockTable& blocks = document_.world().blocks();
    for (const char* what : {"birch", "flowers"}) {
        work<Planter>(Settings(scatter_options(), {{"what", what}, {"radius", "28"}}),
                      {{0, -1, 0}, {2, -1, 0}});
        const Grid<BlockId> after = read_voxels(document_.world(), area);
        int planted = 0;
        for_each_voxel(area, [&](VoxelPos pos) {
            if (after[pos] != before[pos]) {
                ASSERT_TRUE(blocks.traits(before[pos]).vacant());
                ASSERT_TRUE(pos.y > 0 || (pos.z < 10 && std::hypot(pos.x - 1, pos.z) < 30));
                planted += pos.y == 0 ? 1 : 0;
            }
        });
        // Half of the squares, in the dry part of the circle.
        const double squares = 0.71 * std::numbers::pi * 29 * 29 / (what[0] == 'b' ? 25 : 4);
        EXPECT_NEAR(planted, squares / 2, squares / 6) << what;
        document_.undo();
    }
}

}  // namespace
}  // namespace loam
