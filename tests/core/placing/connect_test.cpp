#include "core/edit/connect.h"

#include "tests/core/placing/building_site.h"

namespace loam {
namespace {

using Connecting = BuildingSite;

constexpr std::string_view four_sides = "north east south west";

TEST_F(Connecting, IsOffUnlessAskedFor) {
    run(fill_operation(), {{"box", "0,0,0:2,0,0"}, {"block", "minecraft:oak_fence"}});
    EXPECT_EQ(at({1, 0, 0}), "minecraft:oak_fence");
}

// The reference is the set of the voxels that were filled.
TEST_F(Connecting, FencesFollowRandomEditsAcrossSectionBorders) {
    const Box site{{27, 0, -4}, {36, 0, 3}};
    Rng rng(7);
    std::set<VoxelPos> fences;
    for (int round = 0; round < 30; ++round) {
        const Box box = random_box(rng, site, 4);
        const bool adds = rng.between(0, 2) > 0;
        fill_connected(box, adds ? "oak_fence" : "air");
        for_each_voxel(box, [&](VoxelPos pos) { adds ? void(fences.insert(pos)) : void(fences.erase(pos)); });
        for (const auto& [pos, name] : named_voxels(document_->world())) {
            for (int heading = 0; heading < 4; ++heading) {
                ASSERT_EQ(property_of(name, compass[heading]) == "true",
                          fences.contains(pos + normal_of(compass_facings[heading])));
            }
        }
    }
}

TEST_F(Connecting, AFenceJoinsOnlyWhatItDoesInTheGame) {
    for (const auto& [other, joins] : std::map<std::string, bool>{{"stone", true},
                                                                  {"glass", true},
                                                                  {"loam:brick", true},
                                                                  {"birch_fence", true},
                                                                  {"oak_fence_gate[facing=north]", true},
                                                                  {"oak_stairs[facing=west]", true},
                                                                  {"oak_slab[type=double]", true},
                                                                  {"oak_fence_gate[facing=east]", false},
                                                                  {"oak_stairs[facing=east]", false},
                                                                  {"nether_brick_fence", false},
                                                                  {"oak_slab", false},
                                                                  {"oak_leaves", false},
                                                                  {"melon", false},
                                                                  {"chest", false},
                                                                  {"glass_pane", false},
                                                                  {"water", false}}) {
        put({1, 0, 0}, other);
        place({0, 0, 0}, "oak_fence");
        EXPECT_EQ(state({0, 0, 0}, "east"), joins ? "true" : "false") << other;
    }
}

TEST_F(Connecting, WallsAreTallUnderWallsAndPostsReachDown) {
    fill_connected({{0, -40, 0}, {4, 1, 0}}, "cobblestone_wall");
    EXPECT_EQ(state({2, 1, 0}, "east north up"), "low none false");
    EXPECT_EQ(state({2, -40, 0}, "east west up"), "tall tall false");
    EXPECT_EQ(state({0, -40, 0}, "east west up"), "tall none true");
    place({2, 2, 0}, "torch");
    EXPECT_EQ(state({2, -40, 0}, "up"), "true");
    place({5, 1, 0}, "iron_bars");
    EXPECT_EQ(state({4, 1, 0}, "east"), "low");
    EXPECT_EQ(state({5, 1, 0}, four_sides), "false false false true");
}

TEST_F(Connecting, StairsMakeCornersAndLoseThem) {
    for (const std::string stairs : {"oak_stairs", "loam:oak_stairs"}) {
        place({0, 0, 0}, stairs);
        place({0, 0, -1}, stairs, "yaw=90");
        EXPECT_EQ(state({0, 0, 0}, "shape"), "outer_right");
        dig({0, 0, -1});
        EXPECT_EQ(state({0, 0, 0}, "shape"), stairs == "oak_stairs" ? "straight" : "");
        place({0, 0, 1}, stairs, "yaw=-90");
        EXPECT_EQ(state({0, 0, 0}, "shape"), "inner_left");
        dig({0, 0, 1});
    }
}

TEST_F(Connecting, AFenceWithADefinitionConnects) {
    auto catalog = std::make_shared<BlockCatalog>(*BlockCatalog::built_in());
    catalog->add(R"({"group": "Mine", "blocks": [{"name": "my:railing", "shape": "fence"}]})", "mine.json",
                 built_in_texture);
    document_ = std::make_unique<Document>(make_spec("empty"), CatalogPtr(catalog));
    put({0, 0, -1}, "loam:stone");
    place({0, 0, 0}, "my:railing");
    place({1, 0, 0}, "my:railing");
    EXPECT_EQ(state({0, 0, 0}, four_sides), "true true false false");
}

TEST_F(Connecting, RailsCurveAndClimbAndLeaveOtherTracksAlone) {
    fill_connected({{0, 0, 0}, {3, 0, 0}}, "rail");
    EXPECT_EQ(state({0, 0, 0}, "shape"), "east_west");
    place({3, 0, 1}, "powered_rail", "yaw=90");
    EXPECT_EQ(state({3, 0, 0}, "shape"), "south_west");
    EXPECT_EQ(state({3, 0, 1}, "shape"), "north_south");
    place({-1, 1, 0}, "rail");
    EXPECT_EQ(state({0, 0, 0}, "shape"), "ascending_west");
    EXPECT_EQ(state({-1, 1, 0}, "shape"), "east_west");
    place({1, 0, -1}, "rail", "yaw=90");
    EXPECT_EQ(state({1, 0, 0}, "shape"), "east_west");
    EXPECT_EQ(state({1, 0, -1}, "shape"), "east_west");

    fill_with(*document_, {{10, 0, 0}, {11, 0, 3}}, "minecraft:rail[shape=north_south]");
    place({10, 0, -1}, "stone");
    EXPECT_EQ(state({10, 0, 0}, "shape"), "north_south");
}

TEST_F(Connecting, WireClimbsABlock) {
    put({1, 0, 0}, "stone");
    place({0, 0, 0}, "redstone_wire");
    place({1, 1, 0}, "redstone_wire");
    EXPECT_EQ(state({0, 0, 0}, four_sides), "none up none side");
    place({0, 0, 1}, "lever");
    EXPECT_EQ(state({0, 0, 0}, four_sides), "none up side none");
}

TEST_F(Connecting, AFillCompletesItsHalves) {
    fill_connected({{0, 31, 0}, {1, 31, 0}}, "tall_grass");
    EXPECT_EQ(at({1, 32, 0}), "minecraft:tall_grass[half=upper]");
    fill_connected({{5, 0, 0}, {5, 1, 0}}, "oak_door");
    EXPECT_EQ(state({5, 0, 0}, "half") + state({5, 1, 0}, "half") + at({5, 2, 0}), "lowerupperair");
}

TEST_F(Connecting, CopiesMovesAndStacksJoinTheirNeighboursInOneStep) {
    fill_connected({{0, 0, 0}, {2, 0, 0}}, "glass_pane");
    run(move_operation(), {{"box", "2,0,0:2,0,0"}, {"at", "0,0,1"}, {"connect", "on"}});
    EXPECT_EQ(state({1, 0, 0}, four_sides), "false false false true");
    EXPECT_EQ(state({0, 0, 1}, four_sides), "true false false false");
    const NamedVoxels before = named_voxels(document_->world());
    run(stack_operation(),
        {{"box", "0,0,1:0,0,1"}, {"direction", "south"}, {"count", "40"}, {"connect", "on"}});
    EXPECT_EQ(state({0, 0, 32}, four_sides), "true false true false");
    document_->undo();
    EXPECT_EQ(named_voxels(document_->world()), before);
    run(copy_operation(), {{"box", "0,0,1:0,0,1"}, {"at", "2,0,0"}, {"connect", "on"}});
    EXPECT_EQ(state({1, 0, 0}, "east"), "true");
    run(replace_operation(),
        {{"box", "2,0,0:9,0,0"}, {"from", "minecraft:glass_pane"}, {"block", "air"}, {"connect", "on"}});
    EXPECT_EQ(state({1, 0, 0}, "east"), "false");
}

}  // namespace
}  // namespace loam
