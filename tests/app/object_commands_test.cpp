#include "tests/app/program_test.h"
#include "tests/support/vox_builder.h"

namespace loam {
namespace {

using ObjectCommand = ProgramTest;

TEST_F(ObjectCommand, AddsDropsGroupsStampsAndUndoes) {
    folder_.write("l.vox", small_vox());
    succeed("new w.loam --generator flat");
    succeed("object w.loam add l.vox --at=10,80,-5");
    succeed("object w.loam add l.vox --at=10,90,-5 --scale 2 --rotate 90");
    Json list = json_from("object w.loam list");
    EXPECT_EQ(list[0]["at"], Json({10, 80, -5}));
    EXPECT_EQ(list[1]["size"], Json({2, 4, 4}));
    EXPECT_EQ(list[0]["model"], list[1]["model"]);
    succeed("object w.loam drop 1 2");
    EXPECT_EQ(json_from("object w.loam list")[1]["at"], Json({10, 65, -5}));
    succeed("object w.loam group 1 2 --name Pile");
    succeed("object w.loam set 3 --at=0,100,0");
    succeed("convert w.loam objects.csv");
    succeed("object w.loam stamp 3");
    succeed("convert w.loam voxels.csv");
    EXPECT_EQ(folder_.read("objects.csv"), folder_.read("voxels.csv"));
    EXPECT_EQ(std::ranges::count(folder_.read("voxels.csv"), '#'), 3 + 3 * 8);
    EXPECT_TRUE(json_from("object w.loam list").empty());
    succeed("edit w.loam undo");
    succeed("object w.loam remove 2");
    EXPECT_EQ(json_from("object w.loam list").size(), 2);
    expect_failure("object w.loam remove 2", 1, "no object 2");
    expect_failure("object w.loam remove two", 2, "two");
    expect_failure("object w.loam add l.vox --at=0,5000,0", 1, "1023");
}

TEST_F(ObjectCommand, WhatIsHiddenIsPlacedLikeTheRest) {
    VoxBuilder hidden;
    hidden.model({1, 1, 1}, {{0, 0, 0, 1}}).transform(0, 1, {}, 0, {{"_hidden", "1"}}).shape(1, 0);
    folder_.write("hidden.vox", hidden.bytes());
    succeed("new w.loam --generator empty");
    succeed("object w.loam add hidden.vox --hierarchy --at=4,5,6 --scale 2");
    EXPECT_EQ(json_from("object w.loam list")[0]["at"], Json({4, 5, 6}));
    succeed("object w.loam set 1 --at=7,8,9 --show");
    EXPECT_EQ(json_from("object w.loam list")[0]["at"], Json({7, 8, 9}));
}

TEST_F(ObjectCommand, RefusesWhatItCannotDo) {
    folder_.write("l.vox", small_vox());
    folder_.write("none.vox", VoxBuilder().model({1, 1, 1}, {}).bytes());
    succeed("new w.loam --generator empty");
    succeed("object w.loam add l.vox");
    succeed("object w.loam group 1");
    expect_failure("object w.loam add none.vox --hierarchy", 1, "none.vox: there are no voxels");
    expect_failure("object w.loam replace 2 l.vox", 1, "w.loam: object 2 is a group");
    expect_failure("object w.loam drop 3", 1, "w.loam: there is no object 3");
    expect_failure("object w.loam set 1 --hide --show", 2, "--show");
    expect_failure("object w.loam key --seconds 1 --time 12:00 --at=0,0,0", 2, "--at");
    EXPECT_EQ(json_from("info w.loam")["objects"], 2);
}

TEST_F(ObjectCommand, TheTimelineIsDrawnFrameByFrame) {
    folder_.write("l.vox", small_vox());
    succeed("new w.loam --generator empty");
    succeed("object w.loam add l.vox --at=0,0,0");
    const std::string render = "render w.loam --size 64x48 --preset fast ";
    expect_failure(render + "f.png --timeline", 1, "no keys");
    succeed("object w.loam key 1 --seconds 0 --camera=1,1,8,0,0");
    succeed("object w.loam key 1 --seconds 1 --at=2,0,0");
    succeed(render + "f.png --timeline --fps 2");
    succeed(render + "half.png --seconds 0.5");
    EXPECT_EQ(folder_.read("f_0002.png"), folder_.read("half.png"));
    EXPECT_NE(folder_.read("f_0002.png"), folder_.read("f_0003.png"));
    EXPECT_FALSE(std::filesystem::exists(folder_ / "f_0004.png"));
    EXPECT_EQ(run(render + "f.mp4", "PATH=/nowhere"), 1);
    EXPECT_THAT(err_, HasSubstr("ffmpeg"));
}

}  // namespace
}  // namespace loam
