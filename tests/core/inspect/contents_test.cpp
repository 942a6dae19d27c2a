#include "core/inspect/contents.h"

#include "core/game/apply/apply.h"
#include "core/inspect/block_state.h"
#include "tests/core/game/java_apply_rig.h"
#include "tests/core/placing/building_site.h"
#include "tests/support/luanti_world.h"

namespace loam {
namespace {

using nbt_builder::sorted_snbt;

class EditingContents : public BuildingSite {
protected:
    void open_game() {
        Progress progress;
        document_ = std::make_unique<Document>(BaseSpec{folder_ / "game"});
        document_->save_as(folder_ / "edits.loam", progress);
    }

    void apply() {
        Progress progress;
        EXPECT_THAT(apply_to_game(*document_, {}, progress).report.refusals, testing::IsEmpty());
    }

    /// A block entity of the first chunk as the game's file has it, without its position.
    [[nodiscard]] std::string stored_at(int x) const {
        const std::string bytes = read_test_chunk(folder_ / "game" / "region", {0, 0}).value();
        const PlainChunk chunk{nbt::Value::of(nbt::Tag::root(bytes))};
        for (nbt::Value entity : chunk.tiles().children) {
            if (entity.take("x").integer() == x && entity.take("y") && entity.take("z")) {
                return snbt_of_value(entity);
            }
        }
        return "missing";
    }
};

struct VersionedContents {
    int version;
    std::string sign;
    std::string items;
};

TEST_F(EditingContents, NewSignsAndChestsReachTheGameInItsOwnLayout) {
    const std::string old_lines =
        R"(id: 'minecraft:sign', Text1: '{"text":"a \"b\""}', Text2: '{"text":""}',)"
        R"( Text3: '{"text":""}', Text4: '{"text":""}')";
    const auto sides = [](const std::string& first, const std::string& blank) {
        return fmt::format(
            "id: 'minecraft:sign', front_text: {{color: black, has_glowing_text: 0b, messages: [{0}, {1}, "
            "{1}, {1}]}},"
            " back_text: {{color: red, has_glowing_text: 1b, messages: [{1}, {1}, {1}, {1}]}}",
            first, blank);
    };
    const std::string today = "{Slot: 3b, id: 'minecraft:red_wool', count: 7}";
    for (const auto& [version, sign, items] : std::vector<VersionedContents>{
             {java_1_12, old_lines, "{Slot: 3b, id: 'minecraft:wool', Damage: 14s, Count: 7b}"},
             {java_1_16, old_lines + ", Color: red", "{Slot: 3b, id: 'minecraft:red_wool', Count: 7b}"},
             {java_1_20, sides(R"('{"text":"a \"b\""}')", R"('{"text":""}')"), today},
             {4325, sides(R"('a "b"')", "''"), today}}) {
        SCOPED_TRACE(version);
        document_.reset();
        std::filesystem::remove_all(folder_ / "game");
        TestJavaWorld game{.version = version};
        game.blocks[{0, 4, 0}] = version == java_1_12 ? "1:0" : "minecraft:stone";
        game.write(folder_ / "game");
        open_game();
        place({1, 5, 0}, "oak_sign");
        place({3, 5, 0}, "chest");
        run(sign_operation(), {{"at", "1,5,0"}, {"line", "a \"b\""}});
        const auto dye_back = [&] {
            run(sign_operation(), {{"at", "1,5,0"}, {"back", "on"}, {"colour", "red"}, {"glow", "on"}});
        };
        EXPECT_THAT(error_from(dye_back), HasSubstr(version < java_1_20 ? "no back" : "no error"));
        if (version == java_1_16) {
            run(sign_operation(), {{"at", "1,5,0"}, {"colour", "red"}});
        }
        run(item_operation(), {{"at", "3,5,0"}, {"slot", "3"}, {"item", "red_wool"}, {"count", "7"}});
        EXPECT_THAT(error_from([&] {
                        run(item_operation(), {{"at", "3,5,0"}, {"item", "red_wol"}});
                    }),
                    HasSubstr("no item"));
        apply();
        EXPECT_EQ(stored_at(1), sorted_snbt("{" + sign + "}"));
        EXPECT_EQ(stored_at(3), sorted_snbt("{id: 'minecraft:chest', Items: [" + items + "]}"));
        const BlockContents chest = contents_of({at({3, 5, 0}), extra_at({3, 5, 0}), version});
        EXPECT_EQ(chest.inventories.at(0).slots.at(3), (ItemStack{"minecraft:red_wool", 7}));
    }
}

TEST_F(EditingContents, WhatIsNotEditedStaysAsItWas) {
    using nbt_builder::from_snbt;
    const std::string sword =
        "{Slot: 0b, id: 'minecraft:iron_sword', Count: 1b, tag: {Damage: 9, z: [], a: [I; 1]}}";
    const auto arrows = [](int count) {
        return fmt::format("{{Slot: 1b, id: 'minecraft:arrow', Count: {}b, tag: {{x: 1s}}}}", count);
    };
    const std::string styled = R"('{"text":"Ke","bold":true,"extra":["pt"]}')";
    TestJavaWorld game{.version = java_1_16};
    game.blocks[{1, 5, 0}] = "minecraft:chest[facing=north,type=single,waterlogged=false]";
    game.block_entities[{1, 5, 0}] = {{"id", from_snbt("'minecraft:chest'")},
                                      {"Lock", from_snbt("key")},
                                      {"Items", from_snbt("[" + sword + ", " + arrows(5) +
                                                          ", {Slot: 2b, id: 'minecraft:egg', Count: 1b}]")}};
    game.blocks[{3, 5, 0}] = "minecraft:oak_sign[rotation=0,waterlogged=false]";
    game.block_entities[{3, 5, 0}] = {{"id", from_snbt("'minecraft:sign'")}, {"Text1", from_snbt(styled)}};
    game.write(folder_ / "game");
    open_game();

    run(item_operation(), {{"at", "1,5,0"}, {"slot", "1"}, {"count", "64"}});
    run(item_operation(), {{"at", "1,5,0"}, {"slot", "2"}, {"item", "air"}});
    run(state_operation(), {{"at", "1,5,0"}, {"set", "facing=east"}});
    run(sign_operation(), {{"at", "3,5,0"}, {"line", "Kept"}, {"line", "é 😀"}});
    EXPECT_THAT(extra_at({1, 5, 0}), HasSubstr(from_snbt(sword).bytes));
    // Java writes a character beyond U+FFFF as two surrogates.
    EXPECT_THAT(extra_at({3, 5, 0}), HasSubstr("é \xed\xa0\xbd\xed\xb8\x80"));
    EXPECT_THAT(contents_of({at({3, 5, 0}), extra_at({3, 5, 0})}).sign.at(0).lines,
                testing::ElementsAre("Kept", "é 😀", "", ""));
    EXPECT_EQ(document_->history().names.size(), 4);
    apply();
    EXPECT_EQ(state({1, 5, 0}, "facing"), "east");
    EXPECT_EQ(stored_at(1),
              sorted_snbt("{id: 'minecraft:chest', Lock: key, Items: [" + sword + ", " + arrows(64) + "]}"));
    EXPECT_THAT(stored_at(3), HasSubstr(styled));
}

TEST_F(EditingContents, LuantisSignsAndInventoriesReachTheGame) {
    using namespace luanti_sample;
    Map map = meadow(29);
    const auto lines_with = [](const std::string& second) {
        return "List main 3\nWidth 0\nItem default:pick_steel 1 300 \"\\u0001a\\u0002b c\\u0003\"\n" +
               second + "\nEmpty\nEndInventoryList\nEndInventory\n";
    };
    const Metadata chest{{{"secret", "x", true}}, lines_with("Item default:axe_wood 1 77")};
    map.at({0, 0, 0}).metadata[index_of({3, 0, 4})] = chest;
    write_world(folder_ / "game", map);
    open_game();
    run(item_operation(), {{"at", "3,0,-5"}, {"slot", "1"}, {"item", "default:apple"}, {"count", "9"}});
    run(state_operation(), {{"at", "3,0,-5"}, {"set", "param2=2"}});
    place({8, 0, -2}, "default:sign_wall_wood");
    run(sign_operation(), {{"at", "8,0,-2"}, {"line", "One"}, {"line", "Two"}});
    place({10, 0, -2}, "default:furnace");
    run(item_operation(), {{"at", "10,0,-2"}, {"list", "fuel"}, {"item", "default:coal_lump"}});
    apply();

    map = read_map(folder_ / "game");
    const std::map<int, Metadata>& metadata = map.at({0, 0, 0}).metadata;
    EXPECT_EQ(node_at(map, {3, 0, 4}).param2, 2);
    EXPECT_EQ(metadata.at(index_of({3, 0, 4})),
              (Metadata{chest.variables, lines_with("Item default:apple 9")}));
    EXPECT_EQ(metadata.at(index_of({8, 0, 1})), (Metadata{{{"formspec", "field[text;;${text}]"},
                                                           {"text", "One\nTwo"},
                                                           {"infotext", "\"One\nTwo\""}}}));
    EXPECT_THAT(metadata.at(index_of({10, 0, 1})).inventory,
                HasSubstr("List fuel 1\nWidth 0\nItem default:coal_lump\nEndInventoryList\nList dst 4\n"));
}

TEST_F(EditingContents, TheOtherHalfFollowsAState) {
    place({0, 0, 0}, "oak_door");
    run(state_operation(), {{"at", "0,1,0"}, {"set", "open=true"}, {"set", "hinge=right"}});
    EXPECT_EQ(state({0, 0, 0}, "half open hinge"), "lower true right");
    place({5, 0, 0}, "red_bed");
    run(state_operation(), {{"at", "5,0,0"}, {"set", "facing=east"}});
    EXPECT_EQ(state({6, 0, 0}, "facing part"), "east head");
    EXPECT_EQ(at({5, 0, -1}), "air");
    put({4, 0, 0}, "stone");
    EXPECT_THAT(error_from([&] {
                    run(state_operation(), {{"at", "5,0,0"}, {"set", "facing=west"}});
                }),
                HasSubstr("no room"));
}

TEST_F(EditingContents, AShelfShowsItsBooks) {
    place({0, 0, 0}, "chiseled_bookshelf");
    run(item_operation(), {{"at", "0,0,0"}, {"slot", "4"}, {"item", "book"}});
    EXPECT_EQ(state({0, 0, 0}, "slot_4_occupied slot_3_occupied"), "true false");
}

TEST_F(EditingContents, MoreOfAnItemThanTheGameStacksGetsANotice) {
    place({0, 0, 0}, "chest");
    const auto notices_of = [&](const std::string& item, int count) {
        return run(item_operation(),
                   {{"at", "0,0,0"}, {"slot", "0"}, {"item", item}, {"count", std::to_string(count)}});
    };
    for (const auto& [item, limit] : {std::pair("iron_sword", 1), {"ender_pearl", 16}, {"stone", 64}}) {
        EXPECT_THAT(notices_of(item, limit), testing::IsEmpty());
        EXPECT_THAT(notices_of(item, limit + 1),
                    testing::ElementsAre(HasSubstr(fmt::format("at most {} of", limit))));
    }
    EXPECT_THAT(notices_of("mod:coin", 99), testing::IsEmpty());
}

TEST_F(EditingContents, WhatABlockCannotHoldIsRefused) {
    place({0, 0, 0}, "hopper");
    place({1, 0, 0}, "oak_sign");
    const auto refusal = [&](const Operation& operation, const std::string& pos, Values values) {
        values.emplace_back("at", pos);
        return error_from([&] { run(operation, values); });
    };
    EXPECT_THAT(refusal(state_operation(), "0,0,0", {{"set", "facing=up"}}),
                HasSubstr("valid values: down, north"));
    EXPECT_THAT(refusal(state_operation(), "0,0,0", {{"set", "lit=true"}}),
                HasSubstr("it has enabled, facing"));
    EXPECT_THAT(refusal(state_operation(), "0,0,0", {{"set", "lit"}}), HasSubstr("KEY=VALUE"));
    EXPECT_THAT(refusal(state_operation(), "0,5000,0", {{"set", "a=b"}}), HasSubstr("outside the world"));
    EXPECT_THAT(refusal(sign_operation(), "0,0,0", {{"line", "x"}}), HasSubstr("is no sign"));
    EXPECT_THAT(refusal(sign_operation(), "1,0,0", Values(5, {"line", "x"})), HasSubstr("has 4 lines"));
    EXPECT_THAT(refusal(item_operation(), "1,0,0", {{"item", "egg"}}), HasSubstr("holds no items"));
    EXPECT_THAT(refusal(item_operation(), "0,0,0", {{"slot", "5"}, {"item", "egg"}}), HasSubstr("0 to 4"));
    EXPECT_THAT(refusal(item_operation(), "0,0,0", {{"item", "egg"}, {"count", "200"}}),
                HasSubstr("at most 99"));
    EXPECT_THAT(refusal(item_operation(), "0,0,0", {{"item", "an egg"}}),
                HasSubstr("not the name of an item"));
    EXPECT_EQ(contents_of({"minecraft:chest", "\x09 damaged"}), BlockContents());
}

}  // namespace
}  // namespace loam
