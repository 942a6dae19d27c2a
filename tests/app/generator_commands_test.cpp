#include "tests/app/program_test.h"

namespace loam {
namespace {

using GeneratorCommands = ProgramTest;

TEST_F(GeneratorCommands, ChangeBakeAndRevert) {
    succeed("new w.loam --generator flat --seed 4 --param 'layers=sand*2'");
    succeed("edit w.loam bake --box=0,-63,0:1,-62,0");
    succeed("edit w.loam generator --param 'layers=stone*3'");
    succeed("edit w.loam revert --box=1,-63,0:9,9,9");
    succeed("convert w.loam out.csv --box=0,-63,0:1,-62,0");
    EXPECT_EQ(folder_.read("out.csv"),
              "x,y,z,block\n0,-63,0,loam:sand\n1,-63,0,loam:stone\n1,-62,0,loam:stone\n");
    EXPECT_EQ(json_from("info w.loam")["generator"]["seed"], "4");
}

TEST_F(GeneratorCommands, PresetsFilesAndRefusals) {
    succeed("new w.loam --preset archipelago --param ocean=77");
    succeed("edit w.loam generator --seed 12");
    const Json generator = json_from("info w.loam")["generator"];
    EXPECT_EQ(generator["parameters"]["ocean"], "77");
    EXPECT_EQ(generator["parameters"]["scale"], "60");
    folder_.write("mine.json", generator.dump());
    succeed("new copy.loam --preset mine.json");
    EXPECT_EQ(json_from("info copy.loam")["generator"], generator);
    expect_failure("edit w.loam generator --param oceans=1", 2, "mountain_height");
    expect_failure("edit w.loam generator --param ocean=101", 2, "0 to 100");
    expect_failure("edit w.loam generator --preset moon", 2, "frozen_north");
    folder_.write("typo.json", R"({"name": "hils", "version": 1})");
    expect_failure("edit w.loam generator --preset typo.json", 1, "typo.json: unknown generator");
    expect_failure("edit w.loam generator --preset missing.json", 1, "missing.json");
    EXPECT_EQ(json_from("info w.loam")["history"]["done"], 1);
    EXPECT_EQ(json_from("generators")["generators"][0]["parameters"][0]["key"], "scale");
}

TEST_F(GeneratorCommands, TheUsersOwnBlocksAreDrawnAndABadFileIsNamed) {
    std::filesystem::create_directories(streams_ / "loam/blocks");
    streams_.write("loam/blocks/jade.png", encode_png(Image(4, 4, {0, 200, 0})));
    streams_.write("loam/blocks/gems.json", R"({"blocks": [{"name": "mine:jade", "texture": "jade"}]})");
    streams_.write("loam/blocks/bad.json", R"({"blocks": [{"name": "mine:opal", "texture": "none"}]})");
    succeed("new w.loam --generator empty");
    succeed("edit w.loam fill --box=0,0,0:9,9,9 --block mine:jade");
    succeed("render w.loam out.png --size 32x32");
    EXPECT_THAT(err_, testing::AllOf(HasSubstr("bad.json"), HasSubstr("mine:opal")));
    const Rgba seen = decode_png(folder_.read("out.png"), "out.png", 32).at(16, 16);
    EXPECT_GT(seen.green, seen.red + 50);
    EXPECT_GT(seen.green, seen.blue + 50);
}

}  // namespace
}  // namespace loam
