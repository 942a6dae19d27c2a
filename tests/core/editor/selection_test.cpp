#include "core/operations/registry.h"
#include "tests/core/editor/editor_test.h"
#include "tests/support/region_voxels.h"

namespace loam {
namespace {

using EditorSelection = EditorTest;

TEST_F(EditorSelection, RandomBoxesCombineAsInAPlainGridAndAreFilled) {
    constexpr Box area{{-20, 70, -20}, {20, 80, 20}};
    Rng rng(3);
    Grid<BlockId> expected(area);
    const BlockId brick = state_.world.blocks().intern("loam:brick");
    for (int count = 0; count < 12; ++count) {
        const bool adds = count < 2 || rng.chance(0.6F);
        state_.selection.add_box(random_box(rng, area, 25),
                                 adds ? Selection::Mode::add : Selection::Mode::subtract);
        const Box reshaped = random_box(rng, area, 25);
        state_.selection.reshape(reshaped);
        expected.fill(reshaped, adds ? brick : air);
    }
    run(fill_operation());
    EXPECT_EQ(read_voxels(state_.world.world(), area), expected);
    EXPECT_EQ(state_.selection.region().bounds(), edited());
}

TEST_F(EditorSelection, OperationsNeedItAndFollowTheSliceAndMirrors) {
    EXPECT_FALSE(state_.operations.can_run(fill_operation()));
    build({{2, 63, 0}, {3, 66, 0}}, "loam:stone");
    state_.selection.add_flood({.voxel = {2, 66, 0}}, Selection::Mode::replace);
    settle();
    EXPECT_TRUE(state_.operations.can_run(fill_operation()));

    state_.slice.cut({0, 64, 0}, Facing::pos_y);
    Settings mirrored = state_.style.options().values();
    mirrored.set("mirror_x", "on");
    state_.style.set_options(mirrored, {0.6, 0, 0});
    run(fill_operation());
    EXPECT_EQ(at({3, 64, 0}), "loam:brick");
    EXPECT_EQ(at({3, 65, 0}), "loam:stone");
    EXPECT_EQ(at({-3, 64, 0}), "loam:brick");
}

TEST_F(EditorSelection, GrowsToThePlacedBlocksThatAreJoinedToIt) {
    const Box wall{{2, 63, 0}, {3, 66, 40}};
    const Box roof{{-5, 67, 40}, {3, 67, 45}};
    build(wall, "loam:stone");
    build(roof, "loam:brick");
    // Reshaped ground below it, a hole beside it and another building all stay out.
    build({{0, 62, 0}, {9, 62, 9}}, "loam:sand");
    build({{4, 63, 0}, {4, 66, 0}}, "air");
    build({{5, 63, 0}, {6, 66, 0}}, "loam:stone");
    int misses = 0;
    state_.selection.set(Box{{0, 65, 0}, {2, 65, 1}});
    state_.selection.grow_to_build(world_box, [&] { ++misses; });
    settle();
    EXPECT_EQ(voxel_set_of(state_.selection.region()), voxel_set_of(Region(wall) | roof));

    const Box ground{{-30, 60, 0}, {-20, 64, 3}};
    state_.selection.set(ground);
    state_.selection.grow_to_build(world_box, [&] { ++misses; });
    settle();
    EXPECT_EQ(state_.selection.region().bounds(), ground);
    EXPECT_EQ(misses, 1);
}

TEST_F(EditorSelection, AMoveChangesNothingUntilItIsApplied) {
    const Box row{{0, 63, 0}, {2, 63, 0}};
    build(row, "loam:oak_stairs[facing=north]");
    state_.selection.set(row);
    state_.floating.move_to({10, 65, 10});
    state_.floating.rotate({1});
    settle();
    EXPECT_EQ(edited(), row);

    const Box target = state_.floating.box();
    EXPECT_EQ(target, (Box{{11, 65, 9}, {11, 65, 11}}));
    state_.floating.apply();
    settle();
    EXPECT_EQ(at(row.min), "air");
    EXPECT_EQ(at(target.max), "loam:oak_stairs[facing=east]");
    EXPECT_EQ(state_.selection.region().bounds(), target);
}

TEST_F(EditorSelection, ACutIsPastedIntoAnotherWorldAndStaysInsideIt) {
    state_.clipboard.paste();
    settle();
    EXPECT_THAT(remark_, HasSubstr("holds no blocks"));

    build({{0, 63, 0}, {0, 66, 0}}, "#ff0000");
    state_.selection.set(edited());
    state_.slice.cut({0, 65, 0}, Facing::pos_y);
    state_.clipboard.cut();
    settle();
    EXPECT_EQ(at({0, 65, 0}), "air");
    EXPECT_EQ(at({0, 66, 0}), "#ff0000");

    open_flat_world();
    state_.clipboard.paste();
    settle();
    EXPECT_TRUE(state_.floating.follows_mouse());
    state_.floating.move_to({4, 5000, 4});
    state_.floating.apply();
    settle();
    EXPECT_EQ(edited(), (Box{{4, world_top - 2, 4}, {4, world_top, 4}}));
    EXPECT_THAT(steps(), testing::ElementsAre("Paste"));
}

TEST_F(EditorSelection, ACutThatCannotBeCopiedErasesNothing) {
    folder_.write("cache", "a file where the folder should be");
    state_.selection.set(Box{{0, 62, 0}, {0, 62, 0}});
    state_.clipboard.cut();
    settle();
    EXPECT_THAT(failure_, testing::StartsWith("Copy: "));
    EXPECT_EQ(at({0, 62, 0}), "loam:grass");
}

}  // namespace
}  // namespace loam
