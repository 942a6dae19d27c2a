#include "core/io/json.h"
#include "tests/app/program_test.h"

namespace loam {
namespace {

class EditCommands : public ProgramTest {
protected:
    EditCommands() { succeed("new w.loam --generator flat"); }

    void edit(const std::string& arguments) { succeed("edit w.loam " + arguments); }
    using Counts = std::map<std::string, int>;
    Counts count(const std::string& box) { return json_from("edit w.loam count --box=" + box).get<Counts>(); }
};

TEST_F(EditCommands, BoxesAreFilledHollowedStackedAndTurned) {
    edit("fill --box=-2,70,-2:2,74,2 --block brick");
    edit("hollow --box=-2,70,-2:2,74,2");
    edit("stack --box=-2,70,-2:2,74,2 --step=0,5,0 --count 2");
    edit("replace --box=-9,60,-9:9,79,9 --from loam:brick --block '#ff0000'");
    EXPECT_EQ(count("-2,70,-2:2,84,2"), (Counts{{"#ff0000", 196}, {"loam:brick", 98}, {"air", 81}}));
    edit("delete --box=-2,70,-2:2,84,2 --only brick");
    EXPECT_EQ(count("-2,80,-2:2,84,2"), (Counts{{"air", 125}}));

    edit("fill --box=20,63,0:20,63,0 --block 'oak_stairs[facing=east]' --mirror-x 0.5");
    EXPECT_EQ(count("-20,63,0:-20,63,0"), (Counts{{"loam:oak_stairs[facing=west]", 1}}));
    edit("move --box=20,63,0:22,63,0 --at=40,63,0 --rotate 90 --flip x");
    edit("copy --box=40,63,2:40,63,2 --at=40,64,2");
    EXPECT_EQ(count("40,63,2:40,64,2"), (Counts{{"loam:oak_stairs[facing=north]", 2}}));
    edit("history --go 1");
    EXPECT_THAT(out_, HasSubstr("2  Hollow (undone)"));
    EXPECT_EQ(count("-2,70,-2:2,74,2"), (Counts{{"loam:brick", 125}}));
}

TEST_F(EditCommands, PatternsMasksAndFreeTransformsHaveFlags) {
    edit("fill --box=0,70,0:3,73,3 --block 'stone; sand' --pattern gradient --gradient-blend 0 --min-y 71");
    EXPECT_EQ(count("0,70,0:3,73,3"), (Counts{{"loam:sand", 32}, {"loam:stone", 16}, {"air", 16}}));
    succeed("convert w.loam part.csv --box=0,71,0:3,73,3");
    succeed("import w.loam part.csv --at=20,70,0 --rotate 450 --rotate-x 90 --scale 2");
    EXPECT_THAT(out_, HasSubstr("20,70,0:25,77,7"));
    EXPECT_EQ(count("20,70,0:25,77,7"), (Counts{{"loam:sand", 256}, {"loam:stone", 128}}));
    expect_failure("edit w.loam transform --box=0,0,0:1,1,1 --scale 0", 2, "0.1 to 10");
    expect_failure("edit w.loam copy --box=0,0,0:1,1,1 --rotate nan", 2, "number of degrees");
}

TEST_F(EditCommands, StrokesAndFloodsStartFromAPlace) {
    edit("brush --at=0,70,0 --at=9,70,0 --radius 0 --block glass");
    edit("extrude --at=3,70,0 --distance 2");
    edit("flood --at=0,70,0 --block brick --reach 4");
    EXPECT_EQ(count("0,70,0:9,72,0"), (Counts{{"loam:brick", 15}, {"loam:glass", 15}}));
    edit("terrain --at=100,62,0 --mode lower --radius 8 --strength 100 --falloff 0");
    edit("basin --at=100,62,0");
    EXPECT_EQ(count("100,60,0:100,62,0"), (Counts{{"loam:grass", 1}, {"loam:water", 2}}));
    edit("scatter --at=200,62,0 --what pine --radius 0");
    EXPECT_EQ(count("200,63,0:200,64,0"), (Counts{{"loam:pine_log", 2}}));

    expect_failure("edit w.loam basin --at=0,63,0", 1, "would run further");
    expect_failure("edit w.loam terrain --at=0,0,0 --radius 65", 2, "1 to 64");
    expect_failure("edit w.loam brush --at=0,0,0", 2, "--block");
    expect_failure("edit w.loam move --box=0,0,0:1,1,1 --at=0,1023,0", 1, "outside the world");
}

}  // namespace
}  // namespace loam
