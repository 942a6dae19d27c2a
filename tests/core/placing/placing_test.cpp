#include "core/edit/placing.h"

#include "core/blocks/luanti_node.h"
#include "core/blocks/oriented_block.h"
#include "tests/core/placing/building_site.h"
#include "tests/support/java_states.h"
#include "tests/support/java_world.h"

namespace loam {
namespace {

using PlacingBlocks = BuildingSite;

TEST_F(PlacingBlocks, EachFamilyTakesTheStateThatTheGameGivesIt) {
    // The chosen block, the click, and what the state must then hold. Yaw 90 looks east.
    const std::vector<std::array<std::string, 3>> cases{
        {"oak_stairs", "yaw=90 onto=west high=on",
         "oak_stairs[facing=east,half=top,shape=straight,waterlogged=false]"},
        {"stone_slab", "onto=down", "type=top"},
        {"deepslate", "onto=west", "axis=x"},
        {"furnace[lit=true,facing=north]", "yaw=90", "furnace[lit=true,facing=west]"},
        {"piston", "pitch=-70", "facing=up"},
        {"dispenser", "yaw=180 pitch=-30", "facing=north"},
        {"observer", "pitch=-70", "facing=down"},
        {"hopper", "onto=east", "facing=west"},
        {"hopper", "onto=down", "facing=down"},
        {"anvil", "yaw=0", "facing=east"},
        {"campfire", "yaw=90", "facing=east,lit=true"},
        {"repeater[delay=3]", "yaw=0", "delay=3,facing=south"},
        {"oak_trapdoor", "onto=east high=on", "facing=east,half=top"},
        {"oak_trapdoor", "yaw=90", "facing=west,half=bottom"},
        {"stone_button", "onto=down yaw=-90", "face=ceiling,facing=west"},
        {"lever", "onto=south", "face=wall,facing=south"},
        {"ladder", "onto=east", "facing=east"},
        {"torch", "onto=west", "minecraft:wall_torch[facing=west]"},
        {"soul_wall_torch[facing=east]", "onto=up", "minecraft:soul_torch"},
        {"oak_sign", "yaw=45", "oak_sign[rotation=2,"},
        {"oak_sign[rotation=3]", "onto=south", "oak_wall_sign[facing=south,waterlogged=false]"},
        {"oak_hanging_sign", "onto=east yaw=-30", "oak_wall_hanging_sign[facing=south"},
        {"red_banner", "onto=north", "red_wall_banner[facing=north]"},
        {"skeleton_skull", "yaw=180", "rotation=0"},
        {"player_head", "onto=north", "player_wall_head[facing=north"},
        {"tube_coral_fan", "onto=north", "tube_coral_wall_fan[facing=north,waterlogged=false]"},
        {"lantern", "onto=down", "hanging=true"},
        {"bell", "onto=east", "attachment=single_wall,facing=west"},
        {"end_rod", "onto=down", "facing=down"},
        {"cocoa", "onto=south", "facing=north"},
        {"crafter", "pitch=-80 yaw=90", "orientation=up_east"},
        {"jigsaw", "onto=west", "orientation=west_up"},
        {"pointed_dripstone", "onto=down", "thickness=tip,vertical_direction=down"},
        {"vine", "onto=south", "east=false,north=true,south=false,up=false,west=false"},
        {"rail", "yaw=90", "shape=east_west"},
        {"redstone_wire", "", "east=side,north=side,power=0,south=side,west=side"},
        {"oak_leaves", "", "persistent=true"},
        {"oak_leaves[persistent=false]", "", "persistent=false"},
        {"loam:oak_stairs", "yaw=180", "loam:oak_stairs[facing=south]"},
        {"oak_stairs[facing=west]", "exact=on", "minecraft:oak_stairs[facing=west]"},
    };
    VoxelPos pos;
    for (const auto& [block, click, expected] : cases) {
        place(pos = pos + VoxelPos{3, 0, 0}, block, click);
        EXPECT_THAT(at(pos), HasSubstr(expected)) << click;
    }
}

// The reference is the turning of blocks, which shares no code with placing.
TEST(PlacingEveryBlock, GivesAValidStateThatTurnsWithTheClick) {
    const BlockCatalog& catalog = *BlockCatalog::built_in();
    for (const int version : {1631, java::newest_version()}) {
        for (const java::Block& block : java::blocks()) {
            if (version < block.since || version >= block.until) {
                continue;
            }
            for (const Facing onto : {Facing::pos_y, Facing::neg_y, Facing::pos_z}) {
                const PlacementContext click{
                    .onto = onto, .yaw = 20, .pitch = onto == Facing::pos_y ? -60.0 : 10, .version = version};
                const std::string name = java::full_name(block.name);
                const std::string placed = orient(catalog, name, click);
                ASSERT_TRUE(is_valid_state(placed, version)) << placed;
                ASSERT_EQ(properties_of(placed).size(),
                          java::find_block(java::path_of(placed), version)->properties.size());
                if (block.name != "redstone_wire") {
                    EXPECT_EQ(orient(catalog, name, click.mirrored({1})),
                              oriented_block(catalog, placed, {1}));
                }
            }
        }
    }
}

TEST_F(PlacingBlocks, SlabsAndCandlesStackAndWaterStays) {
    put({0, 0, 0}, "water");
    place({0, 0, 0}, "oak_slab");
    EXPECT_EQ(state({0, 0, 0}, "type waterlogged"), "bottom true");
    place({0, 1, 0}, "oak_slab");
    EXPECT_EQ(state({0, 0, 0}, "type waterlogged"), "double false");
    EXPECT_EQ(at({0, 1, 0}), "air");

    place({5, 0, 0}, "loam:oak_slab");
    place({6, 0, 0}, "loam:oak_slab", "onto=east");
    EXPECT_EQ(at({6, 0, 0}), "loam:oak_slab");
    place({5, 1, 0}, "loam:oak_slab");
    EXPECT_EQ(at({5, 0, 0}), "loam:oak_slab[type=double]");

    place({9, 0, 0}, "candle");
    place({9, 1, 0}, "candle");
    EXPECT_EQ(state({9, 0, 0}, "candles"), "2");
}

TEST_F(PlacingBlocks, BothHalvesComeAndGoAcrossSectionBorders) {
    place({0, 31, 0}, "oak_door[open=true,half=upper]");
    place({1, 31, 0}, "oak_door");
    EXPECT_EQ(state({0, 32, 0}, "half hinge open"), "upper left true");
    EXPECT_EQ(state({1, 32, 0}, "half hinge"), "upper right");
    place({31, 0, 5}, "red_bed", "yaw=90");
    EXPECT_EQ(at({32, 0, 5}), "minecraft:red_bed[facing=east,occupied=false,part=head]");
    place({9, 0, 9}, "sunflower");
    for (const VoxelPos pos : {VoxelPos{0, 32, 0}, {1, 31, 0}, {32, 0, 5}, {9, 1, 9}}) {
        EXPECT_NE(at(pos), "air");
        dig(pos);
    }
    EXPECT_THAT(named_voxels(document_->world()), testing::IsEmpty());

    put({0, 1, 0}, "stone");
    EXPECT_THAT(place({0, 0, 0}, "oak_door"), testing::ElementsAre(HasSubstr("no room")));
    EXPECT_EQ(at({0, 0, 0}), "air");
}

TEST_F(PlacingBlocks, AMirrorPlacesTheMirrorImage) {
    place({3, 0, 0}, "red_bed", "yaw=90 mirror_x=0");
    EXPECT_EQ(state({-5, 0, 0}, "facing part"), "west head");
    place({3, 0, 5}, "oak_door", "mirror_x=0");
    EXPECT_EQ(state({-4, 1, 5}, "hinge"), "right");
}

TEST_F(PlacingBlocks, ChestsPairAndKeepTheirItems) {
    place({0, 0, 0}, "chest");
    run(item_operation(), {{"at", "0,0,0"}, {"item", "apple"}});
    const std::string items = extra_at({0, 0, 0});
    run(place_operation(), {{"at", "1,0,0"}, {"at", "2,0,0"}, {"block", "minecraft:chest"}});
    // They face south, and the left half is the one on the viewer's right.
    EXPECT_EQ(state({0, 0, 0}, "facing type"), "south right");
    EXPECT_EQ(state({1, 0, 0}, "type"), "left");
    EXPECT_EQ(state({2, 0, 0}, "type"), "single");
    dig({1, 0, 0});
    EXPECT_EQ(state({0, 0, 0}, "type"), "single");
    EXPECT_EQ(extra_at({0, 0, 0}), items);
}

TEST_F(PlacingBlocks, NodesOfLuantiGetTheirParam2) {
    const auto node = [&](VoxelPos pos) {
        const LuantiNode found = node_for(at(pos), *BlockCatalog::built_in());
        return fmt::format("{} {}", found.name, found.param2);
    };
    // Loam's north is Luanti's +z, which is facedir 0 and wallmounted 4.
    const std::vector<std::array<std::string, 3>> cases{
        {"default:furnace", "yaw=90", "default:furnace 1"},
        {"default:wood", "yaw=90", "default:wood 0"},
        {"default:tree", "onto=east", "default:tree 12"},
        {"stairs:stair_wood", "yaw=90 onto=down", "stairs:stair_wood 23"},
        {"stairs:stair_inner_wood", "yaw=180", "stairs:stair_inner_wood 2"},
        {"default:torch", "onto=south", "default:torch_wall 4"},
        {"default:torch", "onto=down", "default:torch_ceiling 0"},
        {"default:ladder_wood", "onto=west", "default:ladder_wood 2"},
    };
    VoxelPos pos{0, 9, 0};
    for (const auto& [block, click, expected] : cases) {
        place(pos = pos + VoxelPos{3, 0, 0}, block, click);
        EXPECT_EQ(node(pos), expected);
    }
    place({0, 0, 0}, "doors:door_wood_a");
    place({1, 0, 0}, "doors:door_wood_a");
    EXPECT_EQ(node({1, 0, 0}), "doors:door_wood_b 0");
    EXPECT_EQ(node({1, 1, 0}), "doors:hidden 3");
    dig({1, 1, 0});
    EXPECT_EQ(at({1, 0, 0}), "air");
    place({5, 0, 0}, "beds:bed_bottom", "yaw=90");
    EXPECT_EQ(node({6, 0, 0}), "beds:bed_top 1");
    dig({5, 0, 0});
    EXPECT_EQ(at({6, 0, 0}), "air");

    place({0, 0, 9}, "xpanes:pane_flat");
    place({0, 0, 10}, "xpanes:pane_flat");
    EXPECT_EQ(node({0, 0, 9}), "xpanes:pane_flat 3");
    place({1, 0, 9}, "xpanes:pane_flat");
    EXPECT_EQ(node({0, 0, 9}), "xpanes:pane 0");
}

TEST_F(PlacingBlocks, AnOlderWorldGetsItsOwnStates) {
    TestJavaWorld game{.version = java_1_13};
    game.blocks[{0, 5, 0}] =
        "minecraft:cobblestone_wall[east=false,north=false,south=false,up=true,waterlogged=false,west=false]";
    document_ = std::make_unique<Document>(BaseSpec{game.write(folder_ / "game")});
    place({1, 5, 0}, "cobblestone_wall[north=tall]");
    place({2, 5, 0}, "glass_pane");
    EXPECT_EQ(state({0, 5, 0}, "east"), "true");
    EXPECT_EQ(state({1, 5, 0}, "west east north"), "true false false");
    place({9, 5, 0}, "oak_sign", "onto=east");
    EXPECT_EQ(at({9, 5, 0}), "minecraft:wall_sign[facing=east,waterlogged=false]");
}

}  // namespace
}  // namespace loam
