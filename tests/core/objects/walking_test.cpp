#include <map>
#include <memory>

#include "core/light/sky_heightmap.h"
#include "core/objects/collider.h"
#include "core/view/character_controller.h"
#include "tests/support/object_support.h"
#include "tests/support/support.h"

namespace loam {
namespace {

/// The ground ends at y = 63.
class WalkingOnObjects : public testing::Test {
protected:
    static constexpr double tick = 1.0 / 60;

    /// Replaces the one object.
    void place(const ModelPtr& model, Vector angles, double scale = 1, double height = 63) {
        pose_ = {.position = {0.3, height, 0.7}, .scale = scale};
        pose_.set_angles(angles);
        pivot_ = to_vector(model->pivot());
        edit_objects(document_, scene_, [&](ObjectEdit& edit) {
            edit.remove(all_objects);
            id_ = edit.add({.model = edit.add_model(*model), .pose = pose_});
        });
    }

    /// The eye of a character whose feet are at a point of the model.
    [[nodiscard]] Vector eye_at(Vector point) const {
        return pose_(point - pivot_) + Vector(0, CharacterController::eye_height, 0);
    }
    [[nodiscard]] Vector feet_in_model(Vector eye) const {
        return pose_.inverse()(eye - Vector(0, CharacterController::eye_height, 0)) + pivot_;
    }
    [[nodiscard]] Vector pace_along(Vector direction) const {
        return glm::normalize(pose_.basis() * direction * Vector(1, 0, 1)) * 4.5;
    }

    Vector walk(Vector eye, Vector wish, double seconds) {
        for (int count = 0; count < seconds / tick; ++count) {
            eye = controller_.walk(eye, wish, tick);
        }
        return eye;
    }

    /// A closed house with a door at x = 3 in its near wall, and stairs behind that up to a landing.
    static ModelPtr house() {
        return model_of({{{{0, 0, 0}, {6, 6, 9}}, "loam:brick"},
                         {{{1, 0, 1}, {5, 5, 8}}, "air"},
                         {{{3, 0, 0}, {3, 1, 0}}, "air"},
                         {{{2, 0, 4}, {4, 0, 4}}, "loam:oak_stairs[facing=south]"},
                         {{{1, 0, 5}, {5, 0, 8}}, "loam:stone"},
                         {{{2, 1, 5}, {4, 1, 5}}, "loam:oak_stairs[facing=south]"},
                         {{{1, 1, 6}, {5, 1, 8}}, "loam:stone"}});
    }

    Document document_{make_spec("flat")};
    ObjectScene scene_;
    ModelShapes shapes_{document_.world().blocks()};
    CharacterController controller_{
        [column = std::make_shared<const SkyColumn>(
             document_.world().column({}), document_.world().blocks())](ColumnPos) { return column; },
        document_.world().blocks(), false, scene_, shapes_};
    ObjectId id_ = 0;
    Pose pose_;
    Vector pivot_{0};
};

TEST_F(WalkingOnObjects, ThroughTheDoorAndUpTheStairsAtAnyHeading) {
    const ModelPtr model = house();
    for (int yaw = 0; yaw < 360; yaw += 15) {
        place(model, {0, yaw, 0}, yaw % 2 == 0 ? 1 : 1.05);
        const Vector eye = walk(eye_at({3.5, 0, -2}), pace_along({0, 0, 1}), 4);
        EXPECT_NEAR(feet_in_model(eye).y, 2, 1e-5) << yaw;
        EXPECT_THAT(feet_in_model(eye).z, testing::AllOf(testing::Gt(8.5), testing::Lt(8.75))) << yaw;
        // Pushing on against the wall moves nothing.
        EXPECT_LT(glm::distance(walk(eye, pace_along({0, 0, 1}), 0.5), eye), 1e-5) << yaw;
    }
}

TEST_F(WalkingOnObjects, ASlantedWallDeflectsAndItsCornerHoldsStill) {
    place(house(), {0, 33, 0});
    const Vector wish = pace_along({-1, 0, -1});
    const Vector along = walk(eye_at({2.5, 0, 1.5}), pace_along({-0.5, 0, -1}), 0.25);
    EXPECT_NEAR(feet_in_model(along).x, 2.5 - 0.25 * 4.5 / std::sqrt(5), 0.05);
    const Vector corner = walk(along, wish, 1);
    EXPECT_LT(feet_in_model(corner).x, 1.5);
    EXPECT_LT(glm::distance(walk(corner, wish, tick), corner), 1e-5);
    EXPECT_GT(feet_in_model(walk(corner, -wish, 0.3)).x, 2);
}

TEST_F(WalkingOnObjects, GentleSlopesCarryAndSteepOnesShed) {
    const ModelPtr plank = box_model({4, 1, 20});
    place(plank, {25, 40, 0}, 1, 80);
    Vector eye = walk(eye_at({2, 1.5, 10}), Vector(0), 1);
    EXPECT_EQ(walk(eye, Vector(0), 1), eye);
    const double above = feet_in_model(eye).y;
    for (const double way : {1, -1, -1, 1}) {
        for (int count = 0; count < 60; ++count) {
            const Vector before = std::exchange(eye, controller_.walk(eye, pace_along({0, 0, way}), tick));
            ASSERT_NEAR(feet_in_model(eye).y, above, 1e-4) << way << " " << count;
            ASSERT_GT(glm::distance(eye, before), 4.4 * tick);
        }
    }
    place(plank, {72, 40, 0}, 1, 74);
    EXPECT_NEAR(walk(eye_at({2, 3, 10}), Vector(0), 4).y, 63 + CharacterController::eye_height, 1e-5);
}

TEST_F(WalkingOnObjects, NothingLeavesAClosedRoomOrEntersItsWalls) {
    const ModelPtr room = model_of({{{{}, {9, 9, 9}}, "loam:glass"},
                                    {{{1, 1, 1}, {8, 8, 8}}, "air"},
                                    {{{1, 1, 1}, {2, 2, 8}}, "loam:stone"}});
    Rng rng(5);
    for (int round = 0; round < 20; ++round) {
        place(room, to_vector(random_voxel(rng, {{}, {359, 359, 359}})), 0.8 + rng.fraction(), 120);
        Vector eye = eye_at({5, 5, 5}) - Vector(0, 0.9, 0);
        for (int count = 0; count < 150; ++count) {
            const Vector wish = to_vector(random_voxel(rng, Box{{}, {}}.grown(9)));
            eye = count % 5 == 0 ? controller_.slide(eye, wish * 20.0) : controller_.walk(eye, wish, 0.1);
            const Vector low = eye - Vector(0.3, CharacterController::eye_height, 0.3);
            for_each_voxel({{}, {1, 1, 1}}, [&](VoxelPos corner) {
                const Vector point =
                    pose_.inverse()(low + to_vector(corner) * Vector(0.6, 1.8, 0.6)) + pivot_;
                ASSERT_LT(std::max({point.x, point.y, point.z}), 9 + 1e-4) << round << " " << count;
                ASSERT_GT(std::min({point.x, point.y, point.z}), 1 - 1e-4) << round << " " << count;
            });
        }
    }
}

TEST_F(WalkingOnObjects, ARisingObjectCarriesTheCharacter) {
    place(box_model({4, 1, 4}), {0, 20, 0});
    Vector eye = eye_at({2, 1, 2});
    for (int count = 0; count < 50; ++count) {
        scene_.move(id_, {Vector(0, 0.03, 0)});
        eye = controller_.walk(eye, Vector(0), tick);
        ASSERT_NEAR(feet_in_model(eye).y, 1 + 0.03 * (count + 1), 1e-5);
    }
}

}  // namespace
}  // namespace loam
