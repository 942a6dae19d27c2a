#include "tests/support/luanti_mods.h"

namespace loam {
namespace {

int top_tile_of(const PackPtr& pack, std::string_view name) {
    const AppearancePtr block = appearance_in(pack, name);
    return block ? block->cubes.at(0)[index_of(Facing::pos_y)].texture->image().at(0, 0).red : -1;
}

void write_mod_with_node(const TempFolder& folder, const std::string& path, const std::string& node,
                         int tile) {
    folder.write(path + "/init.lua",
                 "minetest.register_node(':" + node + "', {tiles = {'" + std::to_string(tile) + ".png'}})");
}

TEST(LuantiLoading, ModsRunAfterThoseTheyDependOn) {
    LuantiGameFolder game;
    game.add_mod("a", "assert(order == 'dcb')");
    game.add_mod("b", "order = order .. 'b'");
    game.add_mod("c", "order = order .. 'c'");
    game.add_mod("cycle", "node('a')");
    game.folder.write("game/mods/cycle/depends.txt", "cycle");
    game.add_mod("pack/folder", "order = core.get_current_modname()");
    game.folder.write("game/mods/pack/modpack.conf", "");
    game.folder.write("game/mods/pack/folder/mod.conf", "name = d");
    game.folder.write("game/mods/a/mod.conf",
                      "\xef\xbb\xbf"
                      "depends = b, c\r\n");
    game.folder.write("game/mods/b/depends.txt",
                      "\xef\xbb\xbf"
                      "c?\r\nabsent?\r\n");
    game.folder.write("game/mods/c/mod.conf", "optional_depends = d");
    EXPECT_TRUE(appearance_in(game.load(""), "cycle:a"));
    EXPECT_EQ(game.notices, Notices{});

    game.folder.write("game/mods/test/mod.conf", "depends = absent");
    game.load("absent.call()");
    EXPECT_THAT(game.notices, testing::ElementsAre(HasSubstr("not installed: absent")));
}

TEST(LuantiLoading, AWorldChoosesItsGameAndMods) {
    LuantiGameFolder game;
    game.add_mod("test", "node('stone')");
    std::filesystem::create_directory(game.folder / "games");
    std::filesystem::rename(game.folder / "game", game.folder / "games/my_game");
    write_mod_with_node(game.folder, "mods/on", "on:a", 1);
    write_mod_with_node(game.folder, "mods/off", "off:a", 2);
    write_mod_with_node(game.folder, "mods/both", "both:a", 3);
    write_mod_with_node(game.folder, "worlds/w/worldmods/both", "both:a", 4);
    game.folder.write("worlds/w/world.mt",
                      "gameid = my\nload_mod_on = mods/on\nload_mod_off = false\n"
                      "load_mod_both = true\nload_mod_gone = true\n");
    game.sources = {.world = game.folder / "worlds/w", .installed = {}};
    const PackPtr pack = game.load();
    EXPECT_THAT(game.notices, testing::ElementsAre(HasSubstr("stand-ins: gone.")));
    EXPECT_EQ(top_tile_of(pack, "test:stone"), 0);
    EXPECT_EQ(top_tile_of(pack, "on:a"), 1);
    EXPECT_EQ(top_tile_of(pack, "off:a"), -1);
    EXPECT_EQ(top_tile_of(pack, "both:a"), 4);

    game.folder.write("worlds/w/world.mt", "gameid = other\nload_mod_gone = true\n");
    EXPECT_FALSE(game.load());
    EXPECT_THAT(game.notices, testing::ElementsAre(HasSubstr("\"other\" is not installed")));
    std::filesystem::rename(game.folder / "games/my_game", game.folder / "worlds/w/game");
    EXPECT_EQ(top_tile_of(game.load(), "test:stone"), 0);
}

TEST(LuantiLoading, AModAloneGetsMinetestGameIfItDependsOnIt) {
    LuantiGameFolder game;
    game.add_mod("test", "node('stone')");
    std::filesystem::rename(game.folder / "game", game.folder / "minetest_game");
    write_mod_with_node(game.folder, "extra", "extra:a", 2);
    game.sources = {.packs = {game.folder / "extra/"}, .installed = {.game_folders = {game.folder.path()}}};
    EXPECT_EQ(top_tile_of(game.load(), "test:stone"), -1);
    game.folder.write("extra/depends.txt", "test");
    EXPECT_EQ(top_tile_of(game.load(), "extra:a"), 2);
}

TEST(LuantiLoading, TexturePacksLieOverTheGame) {
    LuantiGameFolder game;
    game.folder.write("first/texture_pack.conf", "");
    game.folder.write("first/0.png", encode_png(Image(1, 1, {10, 0, 0})));
    game.folder.write("second/texture_pack.conf", "");
    game.folder.write("second/deeper/0.png", encode_png(Image(1, 1, {20, 0, 0})));
    game.folder.write("second/override.txt", "# comment\r\ntest:b  top,sides 3.png\r\n");
    game.sources.packs.insert(game.sources.packs.end(), {game.folder / "first", game.folder / "second"});
    const PackPtr pack = game.load("node('a') node('b')");
    EXPECT_EQ(top_tile_of(pack, "test:a"), 20);
    EXPECT_EQ(top_tile_of(pack, "test:b"), 3);

    game.folder.write("java/pack.mcmeta", "{}");
    game.folder.write("java/pack_old.png", "");
    for (const char* name : {"first", "game", "game/mods", "game/mods/test"}) {
        EXPECT_TRUE(is_luanti_pack(game.folder / name)) << name;
    }
    for (const char* name : {"java", "absent", "first/0.png"}) {
        EXPECT_FALSE(is_luanti_pack(game.folder / name)) << name;
    }
}

TEST(LuantiLoading, FollowsAliasesAndOverridesAndCopiesDefinitionsAtOnce) {
    LuantiGameFolder game;
    const PackPtr pack = game.load(R"lua(
        local tiles = {"1.png"}
        node("a", {tiles = tiles})
        tiles[1] = "2"
        node("b", {tiles = tiles}) node("c") node("d") node("e")
        core.register_alias("old", "test:a")
        core.register_alias("test:b", "test:a")
        core.register_alias_force("test:c", "test:a")
        core.register_alias("test:loop", "test:loop")
        core.unregister_item("test:e")
        core.register_on_mods_loaded(function() core.override_item("test:d", {tiles = {"5.png"}}) end))lua");
    for (const auto& [name, tile] : std::map<std::string, int>{{"test:a", 1},
                                                               {"luanti:old", 1},
                                                               {"test:b", 2},
                                                               {"test:c", 1},
                                                               {"test:d", 5},
                                                               {"test:e", -1},
                                                               {"test:loop", -1}}) {
        EXPECT_EQ(top_tile_of(pack, name), tile) << name;
    }
}

TEST(LuantiLoading, NodesWithMissingOrBrokenFilesAreLeftToTheFallback) {
    LuantiGameFolder game;
    game.folder.write("game/mods/test/textures/damaged.png", "\x89PNG");
    game.folder.write("game/mods/test/models/broken.obj", "v 0 0 0\nf 1 2 3");
    std::filesystem::create_symlink(game.folder.write("outside.png", encode_png(Image(1, 1))),
                                    game.folder / "game/mods/test/textures/link.png");
    std::filesystem::create_directory_symlink(".", game.folder / "game/mods/test/textures/cycle");
    const PackPtr pack = game.load(R"lua(
        node("good") node("bare", {tiles = {}})
        for _, name in ipairs({"absent", "damaged", "link"}) do node(name, {tiles = {"0.png^" .. name .. ".png"}}) end
        node("broken", {drawtype = "mesh", mesh = "broken.obj"}))lua");
    for (const char* name : {"test:bare", "test:absent", "test:damaged", "test:link", "test:broken", "air"}) {
        EXPECT_FALSE(appearance_in(pack, name)) << name;
    }
    EXPECT_TRUE(appearance_in(pack, "test:good"));
    EXPECT_THAT(game.notices,
                testing::ElementsAre(HasSubstr("\"link.png\" leads out"), HasSubstr("broken.obj: line 2"),
                                     HasSubstr("absent.png, link.png")));
}

TEST(LuantiLoading, ListsTheCreativeInventory) {
    LuantiGameFolder game;
    const PackPtr pack = game.load(R"lua(
        node("a", {description = "\27(c@#f00)\27(T@test)Red\27E " .. core.get_translator()("@1 box", 2) .. "\nMore",
                   paramtype2 = "color4dir"})
        node("hidden", {groups = {not_in_creative_inventory = 1}, paramtype2 = "leveled"})
        core.register_craftitem("test:item", {}))lua");
    const std::vector<BlockEntry> entries = pack->blocks();
    ASSERT_EQ(entries.size(), 1);
    EXPECT_EQ(entries[0].name, "test:a");
    EXPECT_EQ(entries[0].label, "Red 2 box");
    EXPECT_EQ(entries[0].group, "test");
    EXPECT_THAT(entries[0].properties.at("param2"), testing::ElementsAre("0", "1", "2", "3"));
    EXPECT_EQ(pack->paramtype2("test:a[param2=1]"), ParamType2::color_four_dir);
    EXPECT_EQ(pack->paramtype2("test:hidden"), ParamType2::none);
    EXPECT_EQ(pack->paramtype2("test:item"), std::nullopt);
}

}  // namespace
}  // namespace loam
