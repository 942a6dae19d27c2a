#include "core/blocks/block_search.h"

#include "core/blocks/spelling.h"
#include "core/editor/style/palette.h"
#include "tests/support/luanti_mods.h"
#include "tests/support/test_pack.h"

namespace loam {
namespace {

TEST(BlockSearch, TakesWordsInAnyOrderOrWildcards) {
    const BlockEntry block{"minecraft:dark_oak_stairs", "Dark Oak Stairs"};
    for (const char* typed : {"", "stairs OAK", "k_oak", "*_stairs", "minecraft:*oak*", "d*k*s"}) {
        EXPECT_TRUE(matches_search(block, typed)) << typed;
    }
    for (const char* typed : {"oak slab", "oak*", "*oak", "*stairs*stairs"}) {
        EXPECT_FALSE(matches_search(block, typed)) << typed;
    }
}

TEST(BlockSearch, MeasuresColoursInOklab) {
    // Ottosson gives white a lightness of 1, and CSS Color 4 gives red as 0.628, 0.225, 0.126.
    EXPECT_NEAR(perceptual_distance({0, 0, 0}, white), 1, 1e-3);
    EXPECT_NEAR(perceptual_distance({0, 0, 0}, {255, 0, 0}), std::hypot(0.628, 2 * 0.225, 2 * 0.126), 2e-3);
}

TEST(BlockSearch, FindsTheCubesOfTheNearestColour) {
    const TempFolder folder;
    TestPack pack;
    pack.texture("minecraft:block/oak_planks", Image(16, 16, {255, 0, 255}));
    const CatalogPtr catalog = catalog_with_packs({pack.write_zip(folder)});
    const std::vector<BlockEntry> entries = palette_entries(*catalog, nullptr);
    const std::vector<BlockEntry> nearest =
        nearest_in_colour(*catalog, entries, {250, 5, 250}, 5, [] { return false; });
    ASSERT_EQ(nearest.size(), 5);
    EXPECT_EQ(nearest[0].name, "minecraft:oak_planks");
    for (const BlockEntry& entry : nearest) {
        EXPECT_FALSE(catalog->appearance(entry.name)->cubes.empty()) << entry.name;
    }
}

TEST(BlockPalette, ListsTheWorldsGameFirstAndNewerBlocksLast) {
    const CatalogPtr catalog = catalog_with_packs();
    EXPECT_TRUE(palette_entries(*catalog, nullptr).front().name.starts_with("loam:"));
    const auto is_newer = [&](std::string_view name, int version) {
        const GameInfo game{.data_version = version};
        const std::vector<BlockEntry> entries = palette_entries(*catalog, &game);
        EXPECT_TRUE(entries.front().name.starts_with("minecraft:"));
        EXPECT_EQ(entries.back().group, newer_blocks_group);
        return std::ranges::find(entries, name, &BlockEntry::name)->group == newer_blocks_group;
    };
    EXPECT_TRUE(is_newer("minecraft:deepslate", 2586));
    EXPECT_FALSE(is_newer("minecraft:iron_chain", 2586));
    EXPECT_TRUE(is_newer("minecraft:kelp", 1343));
    for (const char* old :
         {"minecraft:short_grass", "minecraft:oak_stairs", "minecraft:red_bed", "minecraft:oak_sign"}) {
        EXPECT_FALSE(is_newer(old, 1343)) << old;
    }
}

TEST(BlockSpelling, WarnsOfANodeThatItsLoadedModLacks) {
    LuantiGameFolder game;
    BlockCatalog catalog = *BlockCatalog::built_in();
    catalog.add_pack(game.load(R"lua(
        core.register_node("test:stone", {})
        core.register_node("test:door_a", {groups = {door = 1, not_in_creative_inventory = 1}})
        core.register_node("test:door_b", {groups = {door = 1, not_in_creative_inventory = 1}}))lua"));
    EXPECT_THAT(check_node_spelling("test:stone; test:door_b; other:stnoe; stone; #ffffff", catalog),
                testing::IsEmpty());
    EXPECT_THAT(check_node_spelling("test:door", catalog),
                testing::ElementsAre(HasSubstr("The nearest are test:door_a, test:stone.")));
    EXPECT_THAT(check_block_spelling("Mincraft:stone"),
                testing::ElementsAre(HasSubstr("not in Minecraft's namespace")));
}

TEST(BlockSpelling, CountsEditsAndSwaps) {
    EXPECT_EQ(edit_distance("kitten", "sitting"), 3);
    EXPECT_EQ(edit_distance("stnoe", "stone"), 1);
    EXPECT_EQ(edit_distance("", "oak"), 3);
}

TEST(BlockSpelling, WarnsOfWhatNoVersionHas) {
    using testing::ElementsAre;
    EXPECT_THAT(check_block_spelling(
                    "minecraft:grass_path*2; stone; mod:stnoe; minecraft:cobblestone_wall[east=true]"),
                testing::IsEmpty());
    EXPECT_THAT(check_block_spelling("dirt; minecraft:oak_stiars*3"),
                ElementsAre(HasSubstr("The nearest are minecraft:oak_stairs,")));
    EXPECT_THAT(check_block_spelling("minecraft:lever[face=up]"),
                ElementsAre(HasSubstr("floor, wall, ceiling")));
    EXPECT_THAT(check_block_spelling("minecraft:lever[on=true]"),
                ElementsAre(HasSubstr("face, facing, powered")));
}

}  // namespace
}  // namespace loam
