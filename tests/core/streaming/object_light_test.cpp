#include "core/streaming/object_light.h"

#include "core/light/lighting.h"
#include "core/objects/stamp.h"
#include "tests/support/object_support.h"
#include "tests/support/support.h"

namespace loam {
namespace {

/// The ground ends at y = 63.
class ObjectLightTest : public testing::Test {
protected:
    /// A hut of seven blocks a side, with a floor, a lamp, and perhaps a door towards -z.
    static ModelPtr hut(bool with_door) {
        return model_of({{{{}, {6, 4, 6}}, "loam:brick"},
                         {{{1, 1, 1}, {5, 3, 5}}, "air"},
                         {{{3, 1, 0}, {3, 2, 0}}, with_door ? "air" : "loam:brick"},
                         {{{3, 2, 3}, {3, 2, 3}}, "loam:lamp_red"}});
    }

    LampObject lamp_object(const ModelPtr& model, const Pose& pose, ObjectId id = 1) {
        return {id, ModelLamps::of(ModelColumns(*model, blocks_)), pose};
    }

    Neighbourhood around(ColumnPos pos, const std::vector<PlacedModel>& stamped = {}) {
        const Stamp stamp(stamped, blocks_);
        return Neighbourhood([&](int dx, int dz) {
            const ColumnPos at{pos.x + dx, pos.z + dz};
            return std::make_shared<const SkyColumn>(stamp.laid_over(document_.world().column(at), at),
                                                     blocks_);
        });
    }

    LightVolume light_in(SectionPos pos, const LampObject& object) {
        return with_object_light(LightVolume(),
                                 light_from_objects(std::array{&object}, around(pos.column()), pos, blocks_));
    }

    Document document_{make_spec("flat")};
    BlockTable& blocks_ = document_.world().blocks();
};

TEST_F(ObjectLightTest, EqualsThatOfTheStampedObject) {
    Rng rng(2);
    const std::array fillings{"loam:brick", "loam:glass_dark", "loam:glass", "air"};
    const std::array lamps{"loam:lamp_red", "loam:lamp_blue", "loam:lamp_green"};
    // The object floats in a room of the world, which has holes.
    fill_with(document_, {{-12, 70, -12}, {12, 104, 12}}, "loam:stone");
    for (int count = 0; count < 40; ++count) {
        fill_with(document_, random_box(rng, {{-14, 68, -14}, {14, 106, 14}}, 9), random_item(rng, fillings));
    }
    fill_with(document_, {{-11, 80, -11}, {11, 103, 11}}, "air");
    for (int round = 0; round < 12; ++round) {
        std::vector<ModelPart> parts(8);
        std::ranges::generate(parts, [&] {
            return ModelPart{random_box(rng, {{}, {4, 4, 4}}, 5), random_item(rng, fillings)};
        });
        for (const int y : {0, 2, 4}) {
            const VoxelPos lamp{rng.between(0, 3), y, rng.between(0, 4)};
            parts.insert(parts.end(), {{{lamp, lamp + VoxelPos{1, 0, 0}}, "air"},
                                       {{lamp, lamp}, random_item(rng, lamps)}});
        }
        // At any other rotation, a stamp of scale one may miss a lamp.
        const bool enlarged = round % 2 == 1;
        Pose pose{.position = Vector(rng.fraction(), 92, rng.fraction()),
                  .scale = enlarged ? 1.75 : 1,
                  .mirrored = round % 3 == 0};
        pose.set_angles(to_vector(random_voxel(rng, {{}, {359, 359, 359}})) * (enlarged ? 1.0 : 90.0));
        const ModelPtr model = model_of(parts);
        const LampObject object = lamp_object(model, pose);
        for (const SectionPos pos : {SectionPos{0, 2, 0}, SectionPos{-1, 3, 0}, SectionPos{-1, 2, -1}}) {
            const LightVolume expected = light_section(around(pos.column(), {{model, pose}}), pos.y, blocks_);
            const LightVolume actual = light_in(pos, object);
            int wrong = 0;
            for_each_voxel(Box::of({}).grown(1), [&](VoxelPos at) {
                wrong += actual.at(at) == (expected.at(at) & ~full_daylight) ? 0 : 1;
            });
            EXPECT_EQ(wrong, 0) << round;
            EXPECT_FALSE(actual.is_uniform()) << round;
        }
    }
}

TEST_F(ObjectLightTest, LeavesAHutOnlyByItsDoorAtAnyScaleAndHeading) {
    const ModelPtr open = hut(true);
    const ModelPtr shut = hut(false);
    Rng rng(4);
    for (const double scale : {1.0 / 16, 0.3, 0.5, 0.8, 1.0, 1.5}) {
        for (int round = 0; round < 6; ++round) {
            Pose pose{.position = Vector(16 + rng.fraction(), 76 + rng.fraction(), 16 + rng.fraction()),
                      .scale = scale};
            pose.set_angles({0, rng.between(0, 359), 0});
            const auto red_at = [&](const LightVolume& light, double way) {
                const Vector point = pose({0.5, 2, 0.5 + way * (3.5 + 1.5 / scale)});
                return level_of(light.at(voxel_at(point) - upward_by(64)), Channel::red);
            };
            const LightVolume light = light_in({0, 2, 0}, lamp_object(open, pose));
            EXPECT_GE(red_at(light, -1), 3) << scale << " " << round;
            EXPECT_LE(red_at(light, 1), scale < 0.8 ? red_at(light, -1) : 1) << scale << " " << round;

            const LightVolume none = light_in({0, 2, 0}, lamp_object(shut, pose));
            for_each_voxel(Box::of({}), [&](VoxelPos at) {
                const Vector centre = pose.inverse()(to_vector(at + upward_by(64)) + 0.5);
                ASSERT_TRUE(none.at(at) == 0 || shut->bounds().touches({centre, centre}))
                    << scale << " " << round;
            });
        }
    }
}

TEST_F(ObjectLightTest, ALampShinesAtAnyPose) {
    const ModelPtr lamp = box_model({1, 1, 1}, "loam:lamp_blue");
    Rng rng(6);
    for (int round = 0; round < 30; ++round) {
        Pose pose{.position = Vector(16, 80, 16) + double{rng.fraction()},
                  .scale = round % 2 == 0 ? 1 : 0.02 + rng.fraction()};
        pose.set_angles(to_vector(random_voxel(rng, {{}, {359, 359, 359}})));
        const VoxelPos home = voxel_at(pose(Vector(0.5))) - upward_by(64);
        EXPECT_NEAR(level_of(light_in({0, 2, 0}, lamp_object(lamp, pose)).at(home + VoxelPos{5, 0, 0}),
                             Channel::blue),
                    10, 1)
            << round;
    }
    EXPECT_EQ(ModelLamps::of(ModelColumns(*box_model({3, 3, 3}), blocks_)), nullptr);
}

TEST_F(ObjectLightTest, ProbesLeaveOutAnObjectsOwnLamps) {
    const LampObject red = lamp_object(box_model({1, 1, 1}, "loam:lamp_red"), {{8, 72, 8}}, 1);
    const LampObject blue = lamp_object(box_model({1, 1, 1}, "loam:lamp_blue"), {{13, 72, 8}}, 2);
    const auto probes_of = [&](const std::vector<const LampObject*>& objects) {
        return light_from_objects(objects, around({}), {0, 2, 0}, blocks_).probes;
    };
    const std::array probes{probes_of({&red, &blue}), probes_of({&red}), probes_of({&blue})};
    for (int index = 0; index < probes_per_section; ++index) {
        EXPECT_EQ(probes[0]->at(index, 1), probes[2]->at(index, 3));
        EXPECT_EQ(probes[0]->at(index, 2), probes[1]->at(index, 3));
        EXPECT_EQ(probes[0]->at(index, 3), channel_max(probes[1]->at(index, 3), probes[2]->at(index, 3)));
    }
    EXPECT_EQ(level_of(probes[0]->at(probe_index({8, 8, 8}), 3), Channel::red), max_light);
}

}  // namespace
}  // namespace loam
