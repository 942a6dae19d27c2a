#include "core/editor/gestures/object_scatter.h"
#include "core/editor/gestures/shape_drag.h"
#include "tests/core/editor/editor_test.h"
#include "tests/support/object_support.h"

namespace loam {
namespace {

Ray ray_from_above(Vector target) {
    const Vector eye(0.5, 80, 20);
    return {eye, glm::normalize(target - eye)};
}

/// Starts on the top of voxel 0, 62, 0, and drags the base to the top of 3, 62, -1.
ShapeDrag dragged_shape(const Settings& options, bool square) {
    const Vector top(0.5, 63, 0.5);
    const Ray ray = ray_from_above(top);
    ShapeDrag shape(options, ray,
                    {.voxel = {0, 62, 0}, .block = 1, .distance = glm::distance(ray.origin, top)});
    shape.drag_base(ray_from_above({3.5, 63, -0.5}), square);
    return shape;
}

TEST(ShapeDragging, TheBaseAndHeightFollowTheMouseAndTheOptions) {
    Settings options(shape_options());
    ShapeDrag shape = dragged_shape(options, false);
    EXPECT_EQ(shape.bounds(), (Box{{0, 63, -1}, {3, 63, 0}}));
    shape.drag_height(ray_from_above({3.5, 68, -0.5}));
    EXPECT_EQ(shape.bounds(), (Box{{0, 63, -1}, {3, 67, 0}}));
    shape.drag_height(ray_from_above({3.5, 61, -0.5}));
    EXPECT_EQ(shape.bounds(), (Box{{0, 61, -1}, {3, 63, 0}}));

    options = Settings(shape_options(), {{"mode", "erase"}, {"centred", "on"}, {"height_from", "as_wide"}});
    EXPECT_EQ(dragged_shape(options, true).bounds(), (Box{{-3, 56, -3}, {3, 62, 3}}));

    options = Settings(shape_options(), {{"overhang", "1"}});
    EXPECT_EQ(dragged_shape(options, false).bounds(), (Box{{0, 63, -1}, {3, 63, 0}}));
    options.set("shape", "roof");
    EXPECT_EQ(dragged_shape(options, false).bounds(), (Box{{-1, 63, -2}, {4, 63, 1}}));
}

TEST(ShapeDragging, LinesSnapToAnAxisAndFacesKeepOneLayer) {
    EXPECT_EQ(snap_to_axis(ray_from_above({7.5, 63.5, 0.9}), {0, 63, 0}), (VoxelPos{7, 63, 0}));
    const Box box{{0, 63, 0}, {2, 63, 0}};
    EXPECT_EQ(drag_face(box, Facing::pos_x, ray_from_above({6, 63.5, 0.5})).max.x, 5);
    EXPECT_EQ(drag_face(box, Facing::pos_x, ray_from_above({-6, 63.5, 0.5})).max.x, 0);
}

using ObjectScattering = EditorTest;

TEST_F(ObjectScattering, KeepsItsSpacingOnOpenGroundAndMakesOneGroup) {
    build({{-40, 62, -40}, {-1, 62, 40}}, "loam:water");
    build({{0, 67, 10}, {40, 67, 40}}, "loam:oak_leaves");
    ObjectScatter scatter({.radius = 30, .spacing = 4, .seed = 5}, WorldReader(state_.world.world()),
                          {0, 62, 0});
    scatter.dab({}, state_.objects.scene());
    const std::vector<Pose> poses = scatter.poses();
    scatter.dab({}, state_.objects.scene());
    EXPECT_EQ(scatter.poses(), poses);

    ASSERT_GT(poses.size(), 15);
    for (const Pose& pose : poses) {
        EXPECT_EQ(pose.position.y, 63);
        EXPECT_GE(pose.position.x, 0);
        EXPECT_LT(pose.position.z, 10);
        EXPECT_EQ(
            std::ranges::count_if(
                poses, [&](const Pose& other) { return glm::distance(pose.position, other.position) < 4; }),
            1);
    }

    state_.objects.edit("Scatter", [&](ObjectEdit& edit) {
        return ObjectEditor::Ids{
            scatter.add_group(edit, {.name = "Rock", .model = edit.add_model(*box_model({1, 1, 1}))})};
    });
    const SceneNode& group = state_.objects.scene().at(state_.objects.selected().at(0));
    EXPECT_EQ(group.saved.name, "Scattered Rock");
    ASSERT_EQ(group.children.size(), poses.size());
    EXPECT_EQ(group.children.rbegin()->second->world_pose.position, poses.back().position);

    ObjectScatter again({.radius = 30, .spacing = 4, .seed = 5}, WorldReader(state_.world.world()),
                        {0, 62, 0});
    again.dab({}, state_.objects.scene());
    EXPECT_TRUE(again.poses().empty());
}

}  // namespace
}  // namespace loam
