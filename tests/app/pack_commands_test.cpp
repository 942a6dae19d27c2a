#include "tests/app/program_test.h"
#include "tests/support/test_pack.h"

namespace loam {
namespace {

using PackCommands = ProgramTest;

TEST_F(PackCommands, BlocksListsTheCatalogueAndAModsBlocks) {
    const Json found = json_from("blocks 'minecraft:*_wall_torch'");
    ASSERT_EQ(found.size(), 3);
    EXPECT_EQ(found[1]["name"], "minecraft:redstone_wall_torch");
    EXPECT_EQ(found[1]["properties"]["lit"], Json::array({"true", "false"}));
    succeed("blocks oak_stiars");
    EXPECT_THAT(err_, HasSubstr("minecraft:oak_stairs"));
    succeed("blocks block redstone");
    EXPECT_THAT(out_, HasSubstr("minecraft:redstone_block\n"));

    TestPack().cube("mod:thing", Image(1, 1)).write_zip(folder_, "mod.jar");
    EXPECT_EQ(json_from("blocks mod:"), Json::array());
    EXPECT_EQ(json_from("blocks mod: --pack mod.jar")[0]["properties"], Json::object());
    expect_failure("blocks --pack gone.zip", 1, "gone.zip: No such file");
}

TEST_F(PackCommands, AMistypedBlockIsPlacedWithAWarning) {
    succeed("new w.loam --generator empty");
    succeed("edit w.loam fill --box=0,0,0:0,0,0 --block minecraft:stnoe");
    EXPECT_THAT(err_, HasSubstr("The nearest are minecraft:stone,"));
    expect_failure("edit w.loam fill --box=0,0,0:0,0,0 --block oak_door", 1,
                   "Minecraft's is minecraft:oak_door");
    succeed("convert w.loam w.csv");
    EXPECT_THAT(folder_.read("w.csv"), HasSubstr("0,0,0,minecraft:stnoe"));
}

TEST_F(PackCommands, RenderMapAndConvertUseThePacks) {
    const Image magenta(16, 16, {255, 0, 255});
    TestPack().texture("minecraft:block/stone", Image(16, 16, {0, 255, 0})).write_zip(folder_, "lower.zip");
    TestPack().texture("minecraft:block/stone", magenta).write_folder(folder_, "upper");
    const std::string packs = " --pack lower.zip --pack upper";
    succeed("new w.loam --generator empty");
    succeed("edit w.loam fill --box=0,0,0:7,0,7 --block minecraft:stone_slab");
    for (const char* command : {"map w.loam out.png --box=0,0,0:7,0,7",
                                "render w.loam out.png --size 32x32 --preset fast --camera=4,4,4,0,-90"}) {
        succeed(command + packs);
        const Image image = decode_png(folder_.read("out.png"), "out.png", 64);
        const Rgba pixel = image.at(image.width / 2, image.height / 2);
        EXPECT_GT(std::min(pixel.red, pixel.blue), pixel.green + 60) << command;
    }
    succeed("convert w.loam out.obj" + packs);
    EXPECT_THAT(folder_.read("out.obj"), HasSubstr("v 4 0.5 4\n"));
    EXPECT_EQ(decode_png(folder_.read("out_textures/stone_0.png"), "stone_0.png", 64), magenta);
}

}  // namespace
}  // namespace loam
