#include <cstdio>

#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/formats/minecraft/block_states.h"
#include "core/formats/upgrade/numeric_states.h"
#include "core/formats/upgrade/states.h"
#include "core/io/files.h"
#include "core/placing/neighbour_rules.h"
#include "tests/core/formats/java_test.h"
#include "tests/support/fixtures.h"
#include "tests/support/java_states.h"

namespace loam::nbt_builder {
namespace {

class OldMinecraft : public JavaTest {
protected:
    struct Case {
        VoxelPos pos;
        OldBlock block;
        /// The name, and those properties that matter. Empty for a block that is only a neighbour.
        std::string expected;
    };

    void expect_states(const std::vector<Case>& cases) {
        std::map<VoxelPos, OldBlock> blocks;
        for (const Case& entry : cases) {
            blocks[entry.pos] = entry.block;
        }
        source_ = open(folder_.write("old.schematic", old_schematic(blocks)));
        for (const Case& entry : cases) {
            const std::string state = name_at(source_.document->world(), entry.pos);
            EXPECT_TRUE(is_valid_state(state, java::newest_version())) << state;
            if (!entry.expected.empty()) {
                EXPECT_EQ(java::path_of(state), base_name(entry.expected)) << to_string(entry.pos);
                EXPECT_THAT(properties_of(state), testing::IsSupersetOf(properties_of(entry.expected)))
                    << to_string(entry.pos);
            }
        }
    }

    /// minecraft-data's legacy.json, with its 1.13 names brought up to date by the code that does that for
    /// files.
    static std::vector<std::pair<java::IdAndData, std::string>> published_ids() {
        const std::string text = read_file(test_data("minecraft_numeric_ids.txt"), 1 << 20);
        BlockTable blocks;
        std::vector<std::pair<java::IdAndData, std::string>> ids;
        for (const std::string_view line : split(text, '\n')) {
            if (java::IdAndData id; std::sscanf(std::string(line).c_str(), "%d:%d", &id.id, &id.data) == 2) {
                const std::string sorted = blocks.name(block_from_text(split(line, ' ')[1], blocks));
                // An old wire is given its ends later, with its neighbours.
                ids.emplace_back(
                    id,
                    sorted == "air"
                        ? "minecraft:air"
                        : (id.id == 55 ? sorted
                                       : java::convert_state(sorted, 1631, java::newest_version()).state));
            }
        }
        return ids;
    }

    Source source_;
};

TEST_F(OldMinecraft, EveryNumericIdIsAsPublishedAndIsWrittenBackAsOneThatReadsTheSame) {
    const auto ids = published_ids();
    ASSERT_EQ(ids.size(), 1682);
    for (const auto& [id, state] : ids) {
        ASSERT_EQ(java::state_of_id(id), state);
        ASSERT_TRUE(is_valid_state(state, java::newest_version())) << state;
        ASSERT_EQ(java::state_of_id(java::id_of_state(state).value()), state);
    }
    EXPECT_EQ(java::id_of_state("minecraft:water"), (java::IdAndData{9, 0}));
    EXPECT_EQ(java::id_of_state("minecraft:oak_door[facing=south,half=upper,hinge=left,open=true]"),
              (java::IdAndData{64, 8}));
    EXPECT_EQ(java::id_of_state("minecraft:oak_stairs[facing=north,shape=inner_left]"),
              (java::IdAndData{53, 3}));
    EXPECT_EQ(java::id_of_state("minecraft:deepslate"), std::nullopt);
}

TEST_F(OldMinecraft, EveryNumericIdInAFileReadsAsPublishedApartFromWhatNeighboursDecide) {
    std::vector<Case> cases;
    for (const auto& [id, state] : published_ids()) {
        if (id.id != 0) {
            cases.push_back({{id.id * 2, 0, id.data * 2},
                             {id.id, id.data},
                             without_derived_properties(state).substr(java::name_prefix.size())});
        }
    }
    expect_states(cases);
}

TEST_F(OldMinecraft, EveryBitOfADataValueCounts) {
    std::vector<Case> cases;
    for (const auto& [id, data, state] : std::vector<std::tuple<int, int, std::string>>{
             {93, 12, "repeater[delay=4,facing=south]"},
             {149, 4, "comparator[facing=south,mode=subtract]"},
             {69, 9, "lever[face=wall,facing=east,powered=true]"},
             {90, 2, "nether_portal[axis=z]"},
             {33, 9, "piston[extended=true,facing=up]"},
             {34, 9, "piston_head[facing=up,type=sticky]"},
             {211, 8, "chain_command_block[conditional=true,facing=down]"},
             {144, 3, "skeleton_wall_skull[facing=south]"},
             {17, 12, "oak_wood"},
             {43, 8, "smooth_stone"},
             {145, 8, "damaged_anvil"},
             {118, 3, "water_cauldron[level=3]"},
             {120, 4, "end_portal_frame[eye=true,facing=south]"},
             {127, 8, "cocoa[age=2,facing=south]"},
             {99, 5,
              "brown_mushroom_block[down=false,east=false,north=false,south=false,up=true,west=false]"},
             {44, 0, "smooth_stone_slab"},
             {31, 1, "short_grass"},
             // Values that the game never wrote.
             {50, 0, "torch"},
             {54, 0, "chest[facing=north]"},
             {1, 9, "granite"},
             {175, 15, "large_fern[half=upper]"}}) {
        cases.push_back({{static_cast<int>(cases.size()), 0, 0}, {id, data}, state});
    }
    expect_states(cases);
}

TEST_F(OldMinecraft, TheBlockEntitySaysWhichBlockItIs) {
    expect_states(
        {{{0, 0, 0}, {26, 3, "{id: minecraft:bed, color: 11}"}, "blue_bed[facing=east,part=foot]"},
         {{1, 0, 0}, {26, 11, "{id: minecraft:bed, color: 11}"}, "blue_bed[part=head]"},
         {{2, 0, 0},
          {176, 4, "{id: Banner, Base: 1, Patterns: [{Pattern: cre, Color: 0}]}"},
          "red_banner[rotation=4]"},
         {{3, 0, 0}, {144, 1, "{id: Skull, SkullType: 4b, Rot: 8b}"}, "creeper_head[rotation=8]"},
         {{4, 0, 0}, {144, 3, "{id: Skull, SkullType: 2b, Rot: 0b}"}, "zombie_wall_head[facing=south]"},
         {{5, 0, 0}, {140, 0, "{id: FlowerPot, Item: minecraft:cactus, Data: 0}"}, "potted_cactus"},
         {{6, 0, 0}, {25, 0, "{id: Music, note: 12b}"}, "note_block[note=12]"},
         {{7, 0, 0}, {140, 0, "{id: FlowerPot, Item: 38, Data: 3}"}, "potted_azure_bluet"},
         {{8, 0, 0}, {140, 0, "{id: FlowerPot, Item: minecraft:air}"}, "flower_pot"},
         {{9, 0, 0}, {177, 5, "{id: Banner, Base: 15}"}, "white_wall_banner[facing=east]"},
         {{10, 0, 0}, {144, 4, "{id: Skull, SkullType: 1b}"}, "wither_skeleton_wall_skull[facing=west]"}});
    world_ = std::move(source_.document);
    const Written written = write_schem();
    EXPECT_EQ(written.entities.size(), 7);
    EXPECT_EQ(written.entities.at(0), "{Id: 'minecraft:bed'}");
    EXPECT_EQ(written.entities.at(2),
              sorted_snbt("{Id: minecraft:banner, patterns: [{pattern: minecraft:creeper, color: black}]}"));
    EXPECT_EQ(notices_, "");
}

TEST_F(OldMinecraft, StairsChestsWiresAndLeavesTakeTheirShapeFromNeighbours) {
    expect_states({{{0, 0, 0}, {53, 3}, "oak_stairs[shape=inner_left]"},
                   {{1, 0, 0}, {53, 3}, "oak_stairs[shape=straight]"},
                   {{0, 0, 1}, {53, 1}, "oak_stairs[shape=straight]"},
                   {{0, 0, 4}, {53, 3}, "oak_stairs[shape=outer_right]"},
                   {{0, 0, 3}, {67, 0}},
                   {{3, 0, 4}, {53, 7}, "oak_stairs[half=top,shape=straight]"},
                   {{3, 0, 3}, {53, 0}},
                   {{31, 0, 0}, {54, 3, "{id: Chest}"}, "chest[type=right]"},
                   {{32, 0, 0}, {54, 3, "{id: Chest}"}, "chest[type=left]"},
                   {{33, 0, 0}, {146, 3}, "trapped_chest[type=single]"},
                   {{6, 0, 0}, {55}, "redstone_wire[east=side,north=none,south=none,west=side]"},
                   {{7, 0, 0}, {55}, "redstone_wire[east=side,north=none,south=none,west=side]"},
                   {{8, 0, 0}, {55}, "redstone_wire[east=none,north=none,south=up,west=side]"},
                   {{8, 0, 1}, {1}},
                   {{8, 1, 1}, {55}, "redstone_wire[east=none,north=side,south=side]"},
                   {{10, 0, 0}, {17}},
                   {{11, 0, 0}, {18}, "oak_leaves[distance=1,persistent=false]"},
                   {{12, 0, 0}, {18}, "oak_leaves[distance=2]"},
                   {{12, 1, 0}, {161}, "acacia_leaves[distance=3]"},
                   {{14, 0, 0}, {18}, "oak_leaves[distance=1]"}});
    EXPECT_EQ(extras_of(source_.document->world()).size(), 2);
}

TEST_F(OldMinecraft, SoDoTheOtherBlocksThatStoredLessThanTheyShowed) {
    expect_states({{{0, 0, 0}, {139}, "cobblestone_wall[east=low,up=true,west=none]"},
                   {{1, 0, 0}, {139}, "cobblestone_wall[east=low,up=false,west=low]"},
                   {{2, 0, 0}, {107, 0}, "oak_fence_gate[in_wall=true]"},
                   {{4, 0, 0}, {2}, "grass_block[snowy=true]"},
                   {{4, 1, 0}, {78}},
                   {{6, 0, 0}, {105, 7}, "attached_melon_stem[facing=east]"},
                   {{7, 0, 0}, {103}},
                   {{9, 0, 0}, {93, 0}, "repeater[locked=true]"},
                   {{10, 0, 0}, {94, 3}, "repeater[locked=false]"},
                   {{12, 0, 0}, {131, 3}},
                   {{13, 0, 0}, {132}, "tripwire[east=false,west=true]"},
                   {{15, 0, 0}, {121}},
                   {{15, 1, 0}, {199}, "chorus_plant[down=true,up=false]"},
                   {{17, 0, 0}, {175, 4}},
                   {{17, 1, 0}, {175, 10}, "rose_bush[half=upper]"},
                   {{19, 0, 0}, {71, 5}, "iron_door[facing=south,hinge=left,open=true,powered=true]"},
                   {{19, 1, 0}, {71, 10}, "iron_door[facing=south,hinge=left,open=true,powered=true]"},
                   {{21, 0, 0}, {5}},
                   {{21, 1, 0}, {25, 0, "{id: Music, note: 3b}"}, "note_block[instrument=bass,note=3]"},
                   {{23, 0, 0}, {85}, "oak_fence[east=false]"},
                   {{24, 0, 0}, {113}, "nether_brick_fence[west=false]"},
                   {{26, 0, 0}, {106, 1}, "vine[south=true,up=true]"},
                   {{26, 1, 0}, {1}},
                   {{28, 1, 0}, {51}, "fire[east=true,west=false]"},
                   {{29, 1, 0}, {5}}});
}

TEST_F(OldMinecraft, StatesOf112GetTheirNewNames) {
    for (const auto& [old, now] : std::map<std::string, std::string>{
             {"wool[color=red]", "red_wool"},
             {"grass[snowy=false]", "grass_block[snowy=false]"},
             {"stone[variant=granite]", "granite"},
             {"concrete[color=silver]", "light_gray_concrete"},
             {"log2[axis=x,variant=dark_oak]", "dark_oak_log[axis=x]"},
             {"log[axis=none,variant=birch]", "birch_wood"},
             {"stone_slab[half=top,variant=brick]", "brick_slab[type=top]"},
             {"double_stone_slab[seamless=true,variant=stone]", "smooth_stone"},
             {"torch[facing=up]", "torch"},
             {"torch[facing=west]", "wall_torch[facing=west]"},
             {"lever[facing=up_z,powered=true]", "lever[face=floor,facing=north,powered=true]"},
             {"anvil[damage=1,facing=east]", "chipped_anvil[facing=east]"},
             {"snow", "snow_block"},
             {"leaves[check_decay=true,decayable=false,variant=spruce]",
              "spruce_leaves[distance=1,persistent=true]"},
             {"stone_stairs[facing=north,half=top,shape=straight]",
              "cobblestone_stairs[facing=north,half=top,shape=straight]"},
             {"unpowered_repeater[delay=3,facing=east,locked=false]",
              "repeater[delay=3,facing=east,locked=false,powered=false]"},
             {"cauldron[level=2]", "water_cauldron[level=2]"},
             {"silver_shulker_box[facing=up]", "light_gray_shulker_box[facing=up]"},
             {"no_such_block[a=b]", "no_such_block[a=b]"}}) {
        EXPECT_EQ(java::flattened_state("minecraft:" + old), "minecraft:" + now);
    }
    for (const java::NumericId& block : java::numeric_ids(java::Registry::block)) {
        EXPECT_TRUE(
            is_valid_state(java::flattened_state(java::full_name(block.name)), java::newest_version()))
            << block.name;
    }
}

TEST_F(OldMinecraft, StructuresAndSchematicsOf112AreKnownByTheirVersionOrTheirStates) {
    const std::string structure = R"(size: [3, 1, 1],
        palette: [{Name: minecraft:wool, Properties: {color: red}}, {Name: minecraft:grass, Properties: {snowy: false}},
                  {Name: minecraft:bed, Properties: {facing: east, part: head}}],
        blocks: [{pos: [0, 0, 0], state: 0}, {pos: [1, 0, 0], state: 1},
                 {pos: [2, 0, 0], state: 2, nbt: {id: minecraft:bed, color: 5}}]})";
    for (const char* start : {"{DataVersion: 1343, ", "{version: 1, ", "{"}) {
        EXPECT_EQ(read('\n' + text("").bytes + from_snbt(start + structure).bytes),
                  (NamedVoxels{{{0, 0, 0}, "minecraft:red_wool"},
                               {{1, 0, 0}, "minecraft:grass_block[snowy=false]"},
                               {{2, 0, 0}, "minecraft:lime_bed[facing=east,occupied=false,part=head]"}}));
    }
    EXPECT_EQ(read(sponge(0, {"stone[variant=granite]"})).at({}), "minecraft:granite");
}

TEST_F(OldMinecraft, ASchematicKeepsItsPlace) {
    EXPECT_EQ(read(old_schematic({{{}, {1}}}, {{"WEOriginX", number(100)},
                                               {"WEOriginY", number(64)},
                                               {"WEOriginZ", number(-200)},
                                               {"WEOffsetX", number(-2)}})),
              (NamedVoxels{{{100, 64, -200}, "minecraft:stone"}}));
}

TEST_F(OldMinecraft, AFilesOwnTableOfIdsComesFirst) {
    const std::map<VoxelPos, OldBlock> blocks{
        {{0, 0, 0}, {1, 14}}, {{1, 0, 0}, {235}}, {{2, 0, 0}, {253, 2}}, {{3, 0, 0}, {4}}};
    const NamedVoxels expected{{{0, 0, 0}, "minecraft:red_wool"},
                               {{1, 0, 0}, "examplemod:marble"},
                               {{2, 0, 0}, "Old_Mod:cut_basalt[data=2]"},
                               {{3, 0, 0}, "minecraft:cobblestone"}};
    EXPECT_EQ(
        read(old_schematic(
            blocks,
            {{"SchematicaMapping",
              from_snbt("{'minecraft:wool': 1s, 'examplemod:marble': 235s, 'Old|Mod:cut basalt': 253s}")}})),
        expected);
    EXPECT_EQ(
        read(old_schematic(
            blocks, {{"BlockIDs",
                      from_snbt("{1: minecraft:wool, 235: examplemod:marble, 253: 'Old|Mod:cut basalt'}")}})),
        expected);
}

}  // namespace
}  // namespace loam::nbt_builder
