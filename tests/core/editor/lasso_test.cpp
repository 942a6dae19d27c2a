#include "core/editor/selection/lasso.h"

#include "core/editor/selection/selection_stroke.h"
#include "core/operations/registry.h"
#include "tests/core/editor/editor_test.h"

namespace loam {
namespace {

class IrregularSelection : public EditorTest {
protected:
    static bool holds(const Region& region, VoxelPos pos) {
        return region.in(section_of(pos)).test(local_index(pos));
    }

    [[nodiscard]] Region lassoed(const Lasso& lasso) {
        constexpr std::array<ColumnPos, 4> columns{{{-1, -1}, {0, -1}, {-1, 0}, {0, 0}}};
        return lasso.region(WorldReader(state_.world.world()), columns, progress_);
    }

    Progress progress_;
};

TEST_F(IrregularSelection, ALassoFromAboveTakesItsShapeToTheDepth) {
    build({{2, 70, -4}, {3, 70, -3}}, "loam:stone");
    // One unit of NDC is 20 blocks, and north is up. The outline is an L.
    Lasso lasso{{.view = {0, 200, 0, 0, -90}, .aspect = 1, .span = 40},
                {{-0.5, -0.5}, {0, -0.5}, {0, 0}, {0.5, 0}, {0.5, 0.5}, {-0.5, 0.5}}};
    for (const std::optional<int> depth : {std::optional(0), std::optional(3), std::optional<int>()}) {
        lasso.depth = depth;
        const Region region = lassoed(lasso);
        for_each_voxel({{-12, 57, -12}, {12, 63, 12}}, [&](VoxelPos pos) {
            const bool is_enclosed =
                pos.x >= -10 && pos.x < 10 && pos.z >= -10 && pos.z < (pos.x < 0 ? 10 : 0);
            const int hidden = Box{{2, 0, -4}, {3, 70, -3}}.contains(pos) ? 1 : 0;
            ASSERT_EQ(holds(region, pos),
                      is_enclosed && pos.y <= 62 && 62 - pos.y + hidden <= depth.value_or(99))
                << to_string(pos);
        });
        EXPECT_TRUE(holds(region, {2, 70, -4}));
    }
}

TEST_F(IrregularSelection, InPerspectiveAWallHidesWhatIsBehindItButGlassDoesNot) {
    build({{-9, 63, 0}, {-1, 80, 0}}, "loam:stone");
    build({{0, 63, 0}, {9, 80, 0}}, "loam:glass");
    build({{-20, 63, -10}, {20, 80, -10}}, "loam:brick");
    build({{-5, 63, 20}, {5, 80, 20}}, "loam:brick");
    Lasso lasso{{.view = {0, 72, 11, 0, 0}, .fov = 90, .aspect = 1},
                {{-0.5, -0.2}, {0.5, -0.2}, {0.5, 0.2}, {-0.5, 0.2}},
                0};
    const Region seen = lassoed(lasso);
    EXPECT_TRUE(holds(seen, {-5, 72, 0}));
    EXPECT_FALSE(holds(seen, {-6, 72, 0}));
    EXPECT_FALSE(holds(seen, {-5, 72, -10}));
    EXPECT_TRUE(holds(seen, {9, 72, -10}));
    lasso.depth.reset();
    const Region through = lassoed(lasso);
    EXPECT_TRUE(holds(through, {-10, 72, -10}));
    EXPECT_FALSE(holds(through, {-11, 72, -10}));
    EXPECT_FALSE(holds(through, {0, 72, 20}));
}

TEST_F(IrregularSelection, AStrokeIsIntersectedNarrowedAndOutlivesItsBlocks) {
    const SelectionStroke stroke{{{{0, 62, 0}, {20, 62, 0}}}, 3};
    state_.selection.add_found("Stroke", std::bind_front(&SelectionStroke::region, stroke),
                               Selection::Mode::replace);
    settle();
    state_.selection.add_box({{5, 0, -9}, {9, 99, 9}}, Selection::Mode::intersect);
    settle();
    EXPECT_EQ(state_.selection.region().bounds(), (Box{{5, 59, -3}, {9, 62, 3}}));
    state_.style.options().set({{"mask", "surface"}});
    state_.selection.narrow(state_.style.next_style());
    state_.style.clear_masks();
    settle();
    run(delete_operation());
    run(fill_operation());
    EXPECT_EQ(edited(), (Box{{5, 62, -3}, {9, 62, 3}}));
    EXPECT_EQ(at({5, 62, 3}), "loam:brick");
}

TEST_F(IrregularSelection, TheGhostShowsWhatAFreeTransformWrites) {
    constexpr Box wall{{0, 70, 0}, {14, 73, 1}};
    build(wall, "loam:stone");
    state_.selection.set(wall);
    state_.floating.options().set({{"rotate", "30"}, {"scale", "1.5"}});
    state_.floating.rotate(Orientation::mirror(0));
    state_.floating.rotate_freely(state_.floating.angles(), 1, 10);
    EXPECT_EQ(state_.floating.angles(), Vector(0, 20, 0));
    state_.floating.move_to({40, 80, 40});
    EXPECT_EQ(state_.floating.box().min, (VoxelPos{40, 80, 40}));
    settle();
    Overlay overlay;
    state_.floating.draw(overlay);
    double floor_area = 0;
    for (const Overlay::Quad& quad : overlay.ghost) {
        floor_area += quad.corner.y == 80 ? std::abs(glm::cross(quad.across, quad.along).y) : 0;
    }
    state_.floating.apply();
    settle();
    EXPECT_EQ(state_.floating.options().values().text("rotate"), "0");
    EXPECT_EQ(at(wall.min), "air");
    const auto selected = count_blocks(state_.world.world(), state_.selection.region(), progress_);
    ASSERT_EQ(selected.size(), 1);
    EXPECT_EQ(selected[0], std::pair(std::string("loam:stone"), static_cast<std::uint64_t>(floor_area) * 6));
}

TEST_F(IrregularSelection, AScaleThatCannotBeIsTakenBack) {
    state_.floating.options().set({{"scale", "10"}});
    EXPECT_THAT(remark_, HasSubstr("select something"));
    state_.selection.set(Box{{0, 0, 0}, {1, 300, 1}});
    state_.floating.options().set({{"scale", "10"}});
    EXPECT_THAT(remark_, HasSubstr("would be 20 × 3010 × 20"));
    EXPECT_EQ(state_.floating.options().values().text("scale"), "1");
    settle();
}

}  // namespace
}  // namespace loam
