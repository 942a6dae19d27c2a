#include <cmath>
#include <numbers>

#include "core/edit/fill.h"
#include "core/edit/slope.h"
#include "core/gen/generators.h"
#include "core/world/queries.h"
#include "tests/core/entities/entity_test.h"

namespace loam {
namespace {

class MasksAndPatterns : public testing::Test {
protected:
    using Values = std::vector<std::pair<std::string, std::string>>;

    void fill_by(const Box& box, const std::string& blocks, Values values) {
        values.insert(values.end(), {{"box", to_string(box)}, {"block", blocks}});
        run_edit(document_, fill_operation(), values);
    }

    [[nodiscard]] double share(const Box& box, const std::string& block) {
        std::uint64_t found = 0;
        for (const auto& [name, count] : count_blocks(document_.world(), box, progress_)) {
            found += name == block ? count : 0;
        }
        return static_cast<double>(found) / static_cast<double>(box.volume());
    }

    [[nodiscard]] std::string at(VoxelPos pos) const { return name_at(document_.world(), pos); }

    Progress progress_;
    Document document_{make_spec("empty")};
};

TEST_F(MasksAndPatterns, AStaircaseHasItsMeanSlopeOnEveryStep) {
    for (const double rise : {0.0, 0.25, 0.5, 1.0, 3.0}) {
        Document ramp(make_spec("empty"));
        const auto height = [&](int x) { return static_cast<int>(std::floor(x * rise)); };
        for (int x = -12; x <= 12; ++x) {
            fill_with(ramp, {{x, -70, -5}, {x, height(x), 5}}, "loam:stone");
        }
        // Neither a tree nor a roof is the ground below it.
        fill_with(ramp, {{0, 1, 0}, {0, 6, 0}}, "loam:oak_log");
        fill_with(ramp, {{0, 50, -5}, {3, 50, 5}}, "loam:stone");
        const int degrees = static_cast<int>(std::lround(std::atan(rise) * 180 / std::numbers::pi));
        const WorldReader reader(ramp.world());
        const Region near = sloping_by(reader, degrees - 5, degrees + 5);
        const Region steeper = sloping_by(reader, degrees + 6, 90);
        for (int x = -9; x <= 9; ++x) {
            for (const int above : {-30, 0, 2}) {
                const VoxelPos pos{x, height(x) + above, x % 2};
                EXPECT_TRUE(near.in(section_of(pos)).test(local_index(pos))) << rise << " " << to_string(pos);
                EXPECT_FALSE(steeper.in(section_of(pos)).test(local_index(pos)));
            }
        }
    }
}

TEST_F(MasksAndPatterns, MasksIntersectAndNoiseHasItsCoverage) {
    constexpr Box box{{-40, -20, -40}, {39, 19, 39}};
    const Values noise{{"noise_coverage", "30"}, {"noise_scale", "3"}, {"noise_seed", "5"}};
    fill_by(box, "stone", noise);
    EXPECT_NEAR(share(box, "loam:stone"), 0.3, 0.02);
    const Grid<BlockId> patches = read_voxels(document_.world(), box);
    document_.undo();

    constexpr Box wall{{0, -20, -40}, {5, 19, 39}};
    fill_with(document_, wall, "loam:brick");
    Values all = noise;
    all.insert(all.end(), {{"min_y", "7"}, {"max_y", "-3"}, {"mask", "air"}});
    fill_by(box, "stone", all);
    const Grid<BlockId> masked = read_voxels(document_.world(), box);
    for_each_voxel(box, [&](VoxelPos pos) {
        if (!wall.contains(pos)) {
            ASSERT_EQ(masked[pos], pos.y >= -3 && pos.y <= 7 ? patches[pos] : air);
        }
    });
    EXPECT_EQ(share(wall, "loam:brick"), 1);
}

TEST_F(MasksAndPatterns, AGradientHasBandsAsWideAsItsWeights) {
    constexpr Box box{{0, 0, 0}, {39, 39, 39}};
    fill_by(box, "stone*2; dirt; sand", {{"pattern", "gradient"}, {"gradient_blend", "0"}});
    EXPECT_EQ(share({{0, 0, 0}, {39, 19, 39}}, "loam:stone"), 1);
    EXPECT_EQ(share({{0, 20, 0}, {39, 29, 39}}, "loam:dirt"), 1);
    EXPECT_EQ(share({{0, 30, 0}, {39, 39, 39}}, "loam:sand"), 1);

    fill_by(box, "stone*2; dirt; sand", {{"pattern", "gradient"}, {"gradient_blend", "100"}});
    EXPECT_NEAR(share(box, "loam:dirt"), 0.25, 0.01);
    EXPECT_NEAR(share(box.layer(1, {0, 17, 0}), "loam:dirt"), 0.25, 0.04);
    EXPECT_EQ(share(box.layer(1, {0, 14, 0}), "loam:stone"), 1);

    fill_by(box, "stone; dirt",
            {{"pattern", "gradient"},
             {"gradient_blend", "0"},
             {"gradient_axis", "x"},
             {"gradient_from", "13"},
             {"gradient_to", "10"},
             {"mirror_x", "0"}});
    EXPECT_EQ(share({{0, 0, 0}, {11, 39, 39}}, "loam:dirt"), 1);
    EXPECT_EQ(share({{12, 0, 0}, {39, 39, 39}}, "loam:stone"), 1);
    EXPECT_EQ(share({{-12, 0, 0}, {-1, 39, 39}}, "loam:dirt"), 1);

    fill_by(box, "stone; dirt",
            {{"pattern", "gradient"}, {"gradient_blend", "0"}, {"gradient_axis", "radial"}});
    EXPECT_NEAR(share(box, "loam:stone"), std::numbers::pi / 48, 0.003);
}

TEST_F(MasksAndPatterns, NoiseHasTheSharesOfItsWeightsAndJoinsAcrossEdits) {
    constexpr Box box{{-48, -48, -48}, {47, 47, 47}};
    const Values noise{{"pattern", "noise"}, {"pattern_scale", "4"}};
    fill_by(box, "stone*6; dirt*3; sand", noise);
    EXPECT_NEAR(share(box, "loam:stone"), 0.6, 0.02);
    EXPECT_NEAR(share(box, "loam:sand"), 0.1, 0.02);
    const Grid<BlockId> whole = read_voxels(document_.world(), box);
    int alike = 0;
    for (int x = -48; x < 47; ++x) {
        alike += whole[{x, 0, 0}] == whole[{x + 1, 0, 0}] ? 1 : 0;
    }
    EXPECT_GT(alike, 65);
    fill_by({{-7, 3, 5}, {30, 40, 9}}, "stone*6; dirt*3; sand", noise);
    run_edit(document_, place_operation(),
             {{"at", "-9,1,1"}, {"at", "9,1,1"}, {"block", "stone*6; dirt*3; sand"}, noise[0], noise[1]});
    EXPECT_EQ(read_voxels(document_.world(), box), whole);
}

TEST_F(MasksAndPatterns, TheRandomMixIsTheReleasedHash) {
    constexpr Box box{{-3, 0, 0}, {3, 2, 2}};
    fill_by(box, "stone*3; dirt", {{"seed", "9"}});
    for_each_voxel(box, [&](VoxelPos pos) {
        EXPECT_EQ(at(pos),
                  hash_values(hash_text("9"), pos.x, pos.y, pos.z) >> 62 < 3 ? "loam:stone" : "loam:dirt");
    });
}

TEST_F(MasksAndPatterns, FlagsThatWouldDoNothingAreRefused) {
    const auto error = [&](const std::string& blocks, const Values& values) {
        return error_from([&] { fill_by({{}, {}}, blocks, values); });
    };
    EXPECT_THAT(error("stone; dirt", {{"gradient_to", "1"}}), HasSubstr("only with --pattern gradient"));
    EXPECT_THAT(error("stone; dirt", {{"pattern_seed", "1"}}), HasSubstr("only with --pattern noise"));
    EXPECT_THAT(error("stone; dirt", {{"pattern", "gradient"}, {"gradient_to", "1"}}),
                HasSubstr("go together"));
    EXPECT_THAT(error("stone", {{"pattern", "noise"}}), HasSubstr("several blocks"));
}

}  // namespace
}  // namespace loam
