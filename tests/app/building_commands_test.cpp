#include "tests/app/program_test.h"

namespace loam {
namespace {

using BuildingCommands = ProgramTest;

TEST_F(BuildingCommands, CurvesAndTextTakeTheStyle) {
    const auto count = [&](const std::string& block) {
        return json_from("edit w.loam count --box=-60,0,-60:60,40,60").value(block, 0);
    };
    succeed("new w.loam --generator empty");
    succeed("edit w.loam spline --at=1,0,0 --at=20,0,0 --profile road --width 5 --block brick --mirror-x 0");
    EXPECT_EQ(count("loam:brick"), 2 * 20 * 5);
    succeed("edit w.loam arch --from=1,0,0 --to=20,0,0 --width 1 --block stone --only brick");
    EXPECT_THAT(count("loam:stone"), testing::AllOf(testing::Ge(2), testing::Le(4)));
    succeed("edit w.loam text --text L --text L --at=3,5,9 --depth 2 --block sand --mirror-x 0");
    EXPECT_EQ(count("loam:sand"), 11 * 2 * 2 * 2);
    expect_failure("edit w.loam spline --at=0,0,0 --block brick", 2, "two different points");
    expect_failure("edit w.loam text --text Ж --at=0,0,0 --block brick", 1, "U+0416");
    expect_failure("edit w.loam text --text A --at=0,1020,0 --block brick", 1, "world");
}

TEST_F(BuildingCommands, AHollowShapeCanHaveNoFloor) {
    succeed("new w.loam --generator empty");
    succeed("edit w.loam fill --box=0,0,0:9,5,7 --thickness 2 --no-floor --block brick");
    EXPECT_EQ(json_from("info w.loam")["voxels"], 10 * 6 * 8 - 6 * 4 * 4);
    EXPECT_EQ(json_from("edit w.loam count --box=2,0,2:7,3,5").value("air", 0), 6 * 4 * 4);
}

TEST_F(BuildingCommands, ARoadCutsThroughTheGround) {
    succeed("new w.loam --generator flat");
    succeed("edit w.loam spline --at=0,58,0 --at=9,58,0 --profile road --width 3 --headroom 2 --block brick");
    const Json counts = json_from("edit w.loam count --box=-9,50,-9:19,62,9");
    EXPECT_EQ(counts.value("loam:brick", 0), 10 * 3);
    EXPECT_EQ(counts.value("air", 0), 10 * 3 * 2);

    succeed("edit w.loam fill --box=4,63,20:4,65,30 --block glass");
    succeed("edit w.loam spline --at=0,62,25 --at=9,62,25 --profile road --block brick");
    EXPECT_EQ(json_from("edit w.loam count --box=4,63,20:4,65,30").value("loam:glass", 0), 3 * 11);
}

TEST_F(BuildingCommands, ARoofOfStairsRisesToItsRidgeOverSolidGables) {
    succeed("new w.loam --generator empty");
    for (const std::string game : {"loam:", "minecraft:"}) {
        succeed("edit w.loam fill --box=0,0,0:11,3,6 --shape roof --sloped-stairs --block " + game +
                "oak_stairs");
        const auto count = [&](const std::string& box, const std::string& part) {
            int sum = 0;
            const Json counts = json_from("edit w.loam count --box=" + box);
            for (const auto& entry : counts.items()) {
                sum += entry.key().find(part) != std::string::npos ? entry.value().get<int>() : 0;
            }
            return sum;
        };
        // The layers are 7, 5, 3 and 1 wide.
        EXPECT_EQ(count("0,0,0:11,3,2", "facing=south"), 3 * 12) << game;
        EXPECT_EQ(count("0,0,4:11,3,6", "facing=north"), 3 * 12) << game;
        EXPECT_EQ(count("0,0,0:11,3,6", game + "oak_planks"), (5 + 3 + 1 + 1) * 12) << game;
    }
}

TEST_F(BuildingCommands, AGradientSpansTheVoxelsOfACurveAndEachCopyOfAText) {
    const std::string gradient = " --block 'brick; stone; sand' --pattern gradient --gradient-blend 0";
    succeed("new w.loam --generator empty");
    succeed("edit w.loam spline --at=0,0,0 --at=9,0,0 --profile rectangle --width 1 --height 3" + gradient);
    EXPECT_EQ(json_from("edit w.loam count --box=0,-1,0:9,-1,0").value("loam:brick", 0), 10);
    EXPECT_EQ(json_from("edit w.loam count --box=0,1,0:9,1,0").value("loam:sand", 0), 10);

    succeed("edit w.loam text --text LL --at=20,10,0 --mirror-x 0 --gradient-axis x" + gradient);
    const Json east = json_from("edit w.loam count --box=0,10,0:39,20,0");
    EXPECT_GT(east.value("loam:brick", 0), 0);
    EXPECT_EQ(json_from("edit w.loam count --box=-40,10,0:-1,20,0"), east);
}

TEST_F(BuildingCommands, AStampIsSavedListedPlacedAndRemoved) {
    succeed("new a.loam --generator empty");
    succeed("new b.loam --generator empty");
    succeed("edit a.loam fill --box=5,5,5:8,6,5 --block brick");
    succeed("stamps save Wall a.loam");
    expect_failure("stamps save Wall a.loam", 1, "already");
    succeed("stamps save Wall a.loam --box=5,5,5:7,6,5 --force");
    succeed("stamps rename Wall 'A wall'");
    streams_.write("loam/stamps/Bad.vox", "nothing");
    const Json stamps = json_from("stamps list");
    EXPECT_EQ(stamps[0]["size"], Json({3, 2, 1}));
    EXPECT_THAT(stamps[1]["error"].get<std::string>(), HasSubstr("Bad.vox"));

    succeed("edit b.loam place_stamp --name 'a wall' --at=10,0,10 --rotate 90");
    EXPECT_EQ(json_from("info b.loam")["bounds"]["max"], Json({10, 1, 12}));
    succeed("stamps remove 'A wall'");
    expect_failure("edit b.loam place_stamp --name 'A wall' --at=0,0,0", 1, "there is no stamp");
}

}  // namespace
}  // namespace loam
