#include "core/objects/physics.h"
#include "core/light/sky_heightmap.h"
#include "core/objects/collision.h"
#include "core/view/character_controller.h"
#include "tests/support/object_support.h"
#include "tests/support/support.h"

namespace loam {
namespace {

class PhysicsTest : public testing::Test {
protected:
    /// Cubes of two blocks a side.
    std::vector<ObjectId> add(const std::vector<Vector>& places) {
        std::vector<ObjectId> ids;
        edit_objects(document_, scene_, [&](ObjectEdit& edit) {
            const ModelId model = edit.add_model(*box_model({2, 2, 2}));
            std::ranges::transform(places, std::back_inserter(ids),
                                   [&](Vector place) { return edit.add({.model = model, .pose = {place}}); });
        });
        return ids;
    }

    ObjectId place(const ModelPtr& model, const Pose& pose, ObjectId parent = 0) {
        ObjectId id = 0;
        edit_objects(document_, scene_, [&](ObjectEdit& edit) {
            id = edit.add({.parent = parent, .model = model ? edit.add_model(*model) : 0, .pose = pose});
        });
        return id;
    }

    void drop(const std::vector<ObjectId>& ids) {
        Physics falling = physics();
        falling.release(ids);
        shapes_.update(scene_, /*blocking=*/true);
        falling.advance(30);
        EXPECT_TRUE(falling.is_at_rest());
    }

    [[nodiscard]] double height_of(ObjectId id) const { return scene_.at(id).world_pose.position.y; }

    /// Five blocks wide, with three of room below its top.
    static ModelPtr table() {
        return model_of({{{{}, {4, 3, 4}}, "loam:stone"},
                         {{{1, 0, 0}, {3, 2, 4}}, "air"},
                         {{{0, 0, 1}, {4, 2, 3}}, "air"}});
    }

    Physics physics() {
        const auto column_at = [reader = WorldReader(document_.world())](ColumnPos pos) {
            return reader.column(pos);
        };
        return {scene_, shapes_, ground_obstacles(column_at, document_.world().blocks(), false)};
    }

    Document document_{make_spec("flat")};
    ObjectScene scene_;
    ModelShapes shapes_{document_.world().blocks()};
    Progress progress_;
};

TEST_F(PhysicsTest, NoSpeedPassesThroughAWallOfOneBlock) {
    const Box room{{-10, 62, -10}, {10, 80, 10}};
    fill_with(document_, room, "loam:glass");
    fill_with(document_, room.grown(-1), "air");
    const std::vector<ObjectId> ids = add({{0, 70, 0}});
    Rng rng(8);
    for (int round = 0; round < 30; ++round) {
        Physics moving = physics();
        moving.release(ids, to_vector(random_voxel(rng, Box{{}, {}}.grown(10 << round % 12))));
        for (int frame = 0; frame < 20; ++frame) {
            moving.advance(0.05);
            ASSERT_TRUE(room.grown(-1).contains(scene_.bounds(ids).voxels())) << round;
        }
    }
}

TEST_F(PhysicsTest, AStackComesToRestEachOnTheNext) {
    const std::vector<ObjectId> ids = add({{0.3, 90, 0}, {0, 65.5, 0.2}, {0.9, 71, -0.4}, {0, 200, 0}});
    Physics falling = physics();
    falling.release(ids);
    falling.advance(10);
    EXPECT_TRUE(falling.is_at_rest());
    const std::array heights{67, 63, 65, 69};
    for (std::size_t index = 0; index < ids.size(); ++index) {
        EXPECT_NEAR(scene_.at(ids[index]).pose.position.y, heights[index], 1e-6);
    }
}

TEST_F(PhysicsTest, TheFrameRateChangesNothing) {
    const std::vector<ObjectId> ids = add({{0, 70, 0}, {1, 75, 0}, {14, 63, 1}});
    std::vector<std::vector<Pose>> results;
    for (const int frames : {120, 7, 1000}) {
        std::ranges::for_each(ids, [&](ObjectId id) { scene_.restore(id); });
        Physics moving = physics();
        moving.release(std::span(ids).first(2), {18, 4, 1});
        results.emplace_back();
        for (int second = 0; second < 3; ++second) {
            for (int frame = 0; frame < frames; ++frame) {
                moving.advance(1.0 / frames);
            }
            results.back().insert(results.back().end(), {scene_.at(ids[0]).pose, scene_.at(ids[1]).pose});
        }
        EXPECT_TRUE(results.back() == results.front()) << frames;
        EXPECT_GT(results.back().back().position.x, 5);
    }
}

TEST_F(PhysicsTest, ATableStandsOverWhatFitsBetweenItsLegs) {
    fill_with(document_, {{0, 63, 0}, {0, 64, 0}}, "loam:stone");
    fill_with(document_, {{20, 63, 0}, {20, 66, 0}}, "loam:stone");
    add({{40.5, 63, 0.5}});
    const std::vector ids{place(table(), {{0, 80, 0}}), place(table(), {{20, 80, 0}}),
                          place(table(), {{40, 80, 0}})};
    drop(ids);
    EXPECT_NEAR(height_of(ids[0]), 63, 1e-5);
    EXPECT_NEAR(height_of(ids[1]), 64, 1e-5);
    EXPECT_NEAR(height_of(ids[2]), 63, 1e-5);
}

TEST_F(PhysicsTest, ABallDropsIntoABowlThatFallsToo) {
    const ObjectId ball =
        place(model_of({{{{0, 1, 0}, {2, 1, 2}}, "loam:stone"}, {{{1, 0, 1}, {1, 2, 1}}, "loam:stone"}}),
              {{0, 90, 0}});
    Pose pose{.position = {0, 70, 0}, .scale = 1.5};
    pose.set_angles({0, 30, 0});
    drop({ball, place(model_of({{{{}, {6, 3, 6}}, "loam:stone"}, {{{1, 1, 1}, {5, 3, 5}}, "air"}}), pose)});
    EXPECT_NEAR(height_of(ball), 64.5, 1e-5);
}

TEST_F(PhysicsTest, ARotatedObjectRestsOnItsLowestCorner) {
    const std::vector<Box> boxes{{{}, {4, 0, 0}}, {{}, {0, 5, 0}}, {{}, {0, 0, 3}}};
    const ModelPtr model =
        model_of({{boxes[0], "loam:stone"}, {boxes[1], "loam:stone"}, {boxes[2], "loam:stone"}});
    Rng rng(1);
    for (int round = 0; round < 30; ++round) {
        Pose pose{.position = {round * 50.3, 90, 0}, .scale = 0.1 + 3 * rng.fraction()};
        pose.set_angles(to_vector(random_voxel(rng, {{}, {359, 359, 359}})));
        const ObjectId id = place(model, pose);
        drop({id});
        Aabb exact;
        for (const Box& box : boxes) {
            exact = exact.merged(scene_.at(id).world_pose(Aabb::of(box.moved(-model->pivot()))));
        }
        EXPECT_NEAR(exact.low.y, 63, 1e-5) << round;
        EXPECT_EQ(scene_.at(id).pose.position.x, pose.position.x) << round;
    }
}

TEST_F(PhysicsTest, AGroupFallsAsItsMembers) {
    fill_with(document_, {{-2, 63, -2}, {2, 75, 2}}, "loam:stone");
    const ObjectId group = place(nullptr, {{0, 90, 0}});
    place(box_model({2, 2, 2}), {{-6, 0, 0}}, group);
    place(box_model({2, 2, 2}), {{6, 3, 0}}, group);
    drop({group});
    EXPECT_NEAR(height_of(group), 63, 1e-5);
}

TEST_F(PhysicsTest, InterlockedOverlappingAndHarmlessObjectsAllLand) {
    const ModelPtr cabinet = model_of({{{{}, {3, 3, 3}}, "loam:stone"}, {{{1, 1, 1}, {2, 2, 2}}, "air"}});
    const std::vector ids{place(cabinet, {{0, 90, 0}}), place(box_model({2, 2, 2}), {{0, 91, 0}}),
                          place(table(), {{20, 90, 0}}), place(table(), {{20, 91.5, 0.5}}),
                          place(box_model({1, 1, 1}, "loam:fern"), {{40, 90, 0}})};
    drop(ids);
    const std::array heights{63, 64, 63, 63, 63};
    for (std::size_t index = 0; index < ids.size(); ++index) {
        EXPECT_NEAR(height_of(ids[index]), heights[index], 1e-5) << index;
    }
}

TEST_F(PhysicsTest, AnObjectSlidesOffASteepFace) {
    Pose leaning{.position = {0, 72, 0}};
    leaning.set_angles({70, 20, 0});
    place(box_model({12, 1, 20}), leaning);
    const ObjectId id = place(box_model({1, 1, 1}), {{0, 90, 0}});
    drop({id});
    EXPECT_NEAR(height_of(id), 63, 1e-5);
}

TEST_F(PhysicsTest, AHeapComesToRestWithNothingInsideAnything) {
    Rng rng(9);
    const ModelPtr model = table();
    std::vector<ObjectId> ids;
    for (int count = 0; count < 40; ++count) {
        Pose pose{Vector(0, 75 + 12 * count, 0) + to_vector(random_voxel(rng, {{}, {9, 0, 9}}))};
        pose.set_angles(to_vector(random_voxel(rng, {{}, {359, 359, 359}})));
        ids.push_back(place(model, pose));
    }
    drop(ids);
    for (const ObjectId id : ids) {
        const Collider own(shapes_.at(1), scene_.at(id).world_pose);
        const Collider lowered(shapes_.at(1), Pose{{0, -0.01, 0}} * scene_.at(id).world_pose);
        bool supported = colliders_intersect(lowered, Collider(Aabb{{-99, 0, -99}, {99, 63, 99}}));
        for (const ObjectId other : ids) {
            const Collider next(shapes_.at(1), scene_.at(other).world_pose);
            EXPECT_TRUE(other == id || !colliders_intersect(own, next)) << id << " in " << other;
            supported = supported || (other != id && colliders_intersect(lowered, next));
        }
        EXPECT_TRUE(supported) << id;
    }
}

TEST_F(PhysicsTest, ObjectsBlockACharacter) {
    add({{0, 63, -4}});
    const World& world = document_.world();
    const auto columns = [&](ColumnPos pos) {
        return std::make_shared<const SkyColumn>(world.column(pos), world.blocks());
    };
    const Vector eye = CharacterController(columns, world.blocks(), false, scene_, shapes_)
                           .slide({0, 63 + CharacterController::eye_height, 0}, {0, 0, -50});
    EXPECT_NEAR(eye.z, -3 + CharacterController::width / 2, 1e-6);
}

}  // namespace
}  // namespace loam
