#include <fmt/format.h>

#include "core/blocks/block_table.h"
#include "core/game/library/installed_packs.h"
#include "tests/support/java_world.h"
#include "tests/support/test_pack.h"

namespace loam {
namespace {

using testing::AllOf;
using testing::ElementsAre;

class PackFiles : public testing::Test {
protected:
    static constexpr Rgba teal{0, 150, 150};
    static constexpr Rgba plum{150, 0, 150};

    PackFiles() { pack_.cube("m:good", Image(16, 16, teal)); }

    /// The notices of loading, after which the sound block must be there.
    static Notices notices_of(const std::vector<std::filesystem::path>& packs) {
        Notices notices;
        EXPECT_EQ(catalog_with_packs(packs, notices)->appearance("m:good")->colour, teal);
        return notices;
    }
    Notices notices() const { return notices_of({pack_.write_zip(folder_)}); }

    TempFolder folder_;
    TestPack pack_;
};

TEST_F(PackFiles, AZipAFolderAndAZippedFolderLoadAlike) {
    const std::filesystem::path unpacked = pack_.write_folder(folder_);
    for (const std::filesystem::path& path :
         {unpacked, unpacked / "", pack_.write_zip(folder_, "mod.jar"),
          zip_test_folder(unpacked, folder_ / "nested.zip", "My Pack/")}) {
        EXPECT_THAT(notices_of({path}), testing::IsEmpty()) << path;
    }
}

TEST_F(PackFiles, ALaterPackLiesOverAnEarlierOneUnlessItsFileIsBroken) {
    const std::filesystem::path lower = pack_.write_zip(folder_);
    const std::filesystem::path upper =
        TestPack().texture("m:block/good", Image(2, 2, plum)).write_zip(folder_, "upper.zip");
    EXPECT_EQ(catalog_with_packs({lower, upper})->appearance("m:good")->colour, plum);
    EXPECT_EQ(catalog_with_packs({upper, lower})->appearance("m:good")->colour, teal);
    const std::filesystem::path broken =
        TestPack().file("assets/m/textures/block/good.png", "GIF89a").write_zip(folder_, "broken.zip");
    EXPECT_THAT(notices_of({lower, broken}),
                ElementsAre(AllOf(HasSubstr("broken.zip"), HasSubstr("good.png: it is not a PNG"))));
}

TEST_F(PackFiles, ABrokenModelGivesOneNoticeAndLoamsOwnStandsIn) {
    pack_.block("minecraft:oak_stairs", R"({"elements": [{"from": [0, 0], "to": [1, 1, 1]}]})");
    Notices found;
    const CatalogPtr catalog = catalog_with_packs({pack_.write_zip(folder_)}, found);
    EXPECT_THAT(found, ElementsAre(HasSubstr("oak_stairs.json: \"from\" must be a list of 3 numbers")));
    EXPECT_GT(catalog->appearance("minecraft:oak_stairs")->quads.size(), 6);
}

TEST_F(PackFiles, AParentCycleGivesOneNotice) {
    pack_.block("m:a", R"({"parent": "m:block/b"})").block("m:b", R"({"parent": "m:block/c"})");
    pack_.block("m:c", R"({"parent": "m:block/b"})").block("m:d", R"({"parent": "m:block/c"})");
    EXPECT_THAT(notices(), ElementsAre(HasSubstr("its parents form a cycle")));
}

TEST_F(PackFiles, AMissingModelGivesOneNotice) {
    pack_.block("m:a", R"({"parent": "library:block/gone"})")
        .block("m:b", R"({"parent": "library:block/gone"})");
    EXPECT_THAT(notices(), ElementsAre(HasSubstr("a.json: no pack has its model library:block/gone")));
}

TEST_F(PackFiles, APictureCannotHideItsSizeOrUnpackBeyondReason) {
    const std::string png = encode_png(Image(1, 1));
    using namespace std::string_literals;
    pack_.file("assets/m/textures/block/bad.png",
               std::string(png).insert(8, "\0\0\0\x08prIv"s + std::string(12, '\0')));
    EXPECT_THAT(notices(), ElementsAre(HasSubstr("it is not a PNG")));
    pack_.file("assets/m/textures/block/bad.png", std::string(png).replace(16, 8, "\0\0\x10\0\0\0\x10\0"s));
    EXPECT_THAT(notices(), ElementsAre(HasSubstr("4096x4096 pixels is too large")));
}

TEST_F(PackFiles, ACycleThroughOneOfLoamsModelsLeavesTheBlockWhole) {
    pack_.model("minecraft:block/cube", R"({"parent": "block/cube_all"})");
    EXPECT_TRUE(
        catalog_with_packs({pack_.write_zip(folder_)})->appearance("minecraft:stone")->traits.solid());
}

TEST_F(PackFiles, AZipBombGivesOneNotice) {
    pack_.model("m:block/huge", std::string(8 << 20, ' '));
    EXPECT_THAT(notices(), ElementsAre(HasSubstr("huge.json: it unpacks to 8 MiB")));

    TestPack many;
    for (int index = 0; index < 48; ++index) {
        many.file(fmt::format("assets/m/textures/block/{}.png", index),
                  encode_png(Image(1, 1)) + std::string(4 << 20, '\0'));
    }
    pack_.model("m:block/huge", "{}");
    EXPECT_THAT(notices_of({pack_.write_zip(folder_), many.write_zip(folder_, "many.zip")}),
                ElementsAre(HasSubstr("many.zip: it unpacks to far more than any pack of its size")));
}

TEST_F(PackFiles, APathThatLeavesThePackGivesOneNotice) {
    const std::filesystem::path secret = folder_.write("secret.png", encode_png(Image(1, 1, plum)));
    const std::filesystem::path unpacked = pack_.write_folder(folder_);
    std::filesystem::create_symlink(secret, unpacked / "assets/m/textures/block/link.png");
    EXPECT_THAT(notices_of({unpacked}), ElementsAre(HasSubstr("link.png leads out of the pack")));

    TestPack stray = pack_;
    stray.file("../../outside.json", "{}").file("/etc/outside.json", "{}");
    EXPECT_THAT(notices_of({stray.write_zip(folder_)}), ElementsAre(HasSubstr("lies outside the pack")));

    pack_.block("m:thief", R"({"parent": "block/cube_all", "textures": {"all": "m:../../../../secret"}})");
    EXPECT_THAT(notices(), ElementsAre(HasSubstr("leads out of the pack")));
}

TEST_F(PackFiles, APackThatCannotBeOpenedIsLeftOut) {
    const std::filesystem::path good = pack_.write_zip(folder_);
    EXPECT_THAT(notices_of({good, folder_ / "gone.zip"}), ElementsAre(HasSubstr("gone.zip: No such file")));
    EXPECT_THAT(notices_of({good, folder_.write("cut.zip", "PK\3\4")}), ElementsAre(HasSubstr("damaged")));
    EXPECT_THAT(notices_of({good, folder_.path()}), ElementsAre(HasSubstr("no folder \"assets\"")));
}

TEST_F(PackFiles, ManyProblemsAreCounted) {
    for (int index = 0; index < 100; ++index) {
        pack_.model(fmt::format("m:block/{}", index), "{");
    }
    const Notices found = notices();
    EXPECT_EQ(found.size(), 13);
    EXPECT_THAT(found.back(), HasSubstr("88"));
}

TEST_F(PackFiles, AModsBlocksAreListedWithTheirLabelsAndProperties) {
    pack_.block_state(
        "m:lamp",
        R"({"variants": {"lit=false": {"model": "m:block/good"}, "lit=true": {"model": "m:block/good"}}})");
    pack_.file("assets/m/lang/en_us.json", R"({"item.m.lamp": "No", "block.m.lamp": "Desk Lamp"})");
    const CatalogPtr catalog = catalog_with_packs({pack_.write_zip(folder_)});
    EXPECT_EQ(catalog->label("m:lamp[lit=true]"), "Desk Lamp");
    EXPECT_THAT(catalog->find_in_packs("m:lamp")->properties.at("lit"), ElementsAre("false", "true"));
    EXPECT_EQ(catalog->label("minecraft:oak_stairs[facing=east]"), "Oak Stairs");
}

TEST_F(PackFiles, APackChangesHowABlockIsDrawnAndNotWhatEditsGoBy) {
    pack_.block(
        "minecraft:stone",
        R"({"parent": "block/slab", "textures": {"top": "m:block/good", "side": "#top", "bottom": "#top"}})");
    BlockTable blocks(catalog_with_packs({pack_.write_zip(folder_)}));
    const BlockId stone = blocks.intern("minecraft:stone");
    EXPECT_TRUE(blocks.traits(stone).solid());
    EXPECT_FALSE(blocks.drawn_traits(stone).solid());
}

TEST(InstalledPacks, TheGameThatSuitsAWorldIsTheOldestThatIsNoOlder) {
    const std::vector<InstalledPack> installed{
        {"c", "", true, 4000}, {"b", "", true, 3000}, {"a", "", true, 2000}, {"z", "", false}};
    EXPECT_EQ(game_for_version(installed, 2500)->path, "b");
    EXPECT_EQ(game_for_version(installed, 2000)->path, "a");
    EXPECT_EQ(game_for_version(installed, 5000)->path, "c");
    EXPECT_EQ(game_for_version(installed, 0)->path, "c");
    EXPECT_EQ(game_for_version(std::span(installed).last(1), 0), nullptr);
}

}  // namespace
}  // namespace loam
