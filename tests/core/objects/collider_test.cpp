#include "core/objects/collider.h"

#include <array>
#include <vector>

#include "core/objects/model_shape.h"
#include "tests/support/object_support.h"
#include "tests/support/support.h"

namespace loam {
namespace {

/// The boxes of one block each, relative to the pivot.
std::vector<Aabb> unmerged_boxes(const VoxelModel& model, BlockTable& blocks) {
    std::vector<Aabb> boxes;
    const ModelVoxels voxels = model.voxels(blocks);
    for_each_voxel(model.box(), [&](VoxelPos pos) {
        const Appearance& block = blocks.appearance(voxels.column(section_of(pos).column()).at(pos));
        for (const Box& box : block.traits.collidable() ? block.boxes : std::vector<Box>()) {
            boxes.push_back(Aabb{Aabb::of(box).low / 16.0, Aabb::of(box).high / 16.0}.moved(
                to_vector(pos - model.pivot())));
        }
    });
    return boxes;
}

/// Whether an edge of one of `edges` passes through one of `boxes`, shrunk by `margin`. Two boxes overlap
/// only if one's edge enters the other, so this needs no separating axes.
bool an_edge_enters(const std::vector<Aabb>& edges, const Pose& edges_pose, const std::vector<Aabb>& boxes,
                    const Pose& boxes_pose, double margin) {
    const Pose relative = boxes_pose.inverse() * edges_pose;
    margin /= boxes_pose.scale;
    for (const Aabb& edged : edges) {
        const Aabb around = relative(edged);
        for (const Aabb& box : boxes) {
            for (int edge = 0; edge < 24 && around.touches({box.low - 0.01, box.high + 0.01}); ++edge) {
                const auto corner = [&](int bits) {
                    return relative(
                        glm::mix(edged.low, edged.high, Vector(bits & 1, bits >> 1 & 1, bits >> 2)));
                };
                const Vector from = corner(edge / 3);
                const Vector to = corner(edge / 3 ^ 1 << edge % 3);
                const std::optional<double> entry =
                    Aabb{box.low + margin, box.high - margin}.intersect({from, to - from});
                if (entry && *entry <= 1) {
                    return true;
                }
            }
        }
    }
    return false;
}

TEST(Collider, StopsWhereABruteForceSearchFirstFindsContact) {
    BlockTable blocks;
    Rng rng(3);
    const std::array names{"loam:stone", "loam:stone", "loam:stone_slab", "loam:fern", "air"};
    int hits = 0;
    for (int round = 0; round < 120; ++round) {
        std::array<ModelPtr, 2> models;
        std::array<Pose, 2> poses;
        for (int index = 0; index < 2; ++index) {
            std::vector<ModelPart> parts(5);
            std::ranges::generate(parts, [&] {
                return ModelPart{random_box(rng, {{}, {5, 5, 5}}, 3), random_item(rng, names)};
            });
            parts.push_back({{{2, 2, 2}, {2, 2, 2}}, "loam:stone"});
            models[index] = model_of(parts);
            poses[index] = {.position = Vector(round % 2 * 29e6, 0, 0),
                            .scale = 0.4 + rng.fraction() * 1.5,
                            .mirrored = rng.chance(0.5F)};
            poses[index].set_angles(to_vector(random_voxel(rng, {{}, {359, 359, 359}})) *
                                    Vector(round % 3 != 0, 1, round % 3 != 0));
        }
        const Vector start = glm::normalize(to_vector(random_voxel(rng, Box{{}, {}}.grown(9))) + 0.5) * 30.0;
        const Vector move = to_vector(random_voxel(rng, Box{{}, {}}.grown(3))) - 2.0 * start;
        poses[0].position += start;
        const std::array shapes{ModelShape(*models[0], blocks), ModelShape(*models[1], blocks)};
        Contact contact;
        sweep_collider(Collider(shapes[0], poses[0]), move, Collider(shapes[1], poses[1]), contact);

        const std::array boxes{unmerged_boxes(*models[0], blocks), unmerged_boxes(*models[1], blocks)};
        const auto overlaps = [&](double fraction, double margin) {
            const Pose moved = Pose{move * fraction} * poses[0];
            return an_edge_enters(boxes[0], moved, boxes[1], poses[1], margin) ||
                   an_edge_enters(boxes[1], poses[1], boxes[0], moved, margin);
        };
        for (int sample = 0; sample <= 60; ++sample) {
            ASSERT_FALSE(overlaps(contact.fraction * sample / 60, 1e-4)) << round << " at " << sample;
        }
        if (contact.is_hit()) {
            ++hits;
            EXPECT_TRUE(overlaps(contact.fraction, -1e-4)) << round;
            EXPECT_LT(glm::dot(contact.normal, move), 0) << round;
            const auto intersect_at = [&](Vector offset) {
                return colliders_intersect(Collider(shapes[0], Pose{offset} * poses[0]),
                                           Collider(shapes[1], poses[1]));
            };
            EXPECT_FALSE(intersect_at(move * contact.fraction)) << round;
            EXPECT_TRUE(intersect_at(move * contact.fraction - contact.normal * 1e-3)) << round;
        }
    }
    EXPECT_THAT(hits, testing::AllOf(testing::Gt(40), testing::Lt(115)));
}

TEST(ModelShapes, BuildLargeModelsInTheBackgroundAndFollowAReplacement) {
    Document document(make_spec("empty"));
    ObjectScene scene;
    edit_objects(document, scene, [](ObjectEdit& edit) { edit.add_model(*box_model({64, 32, 32})); });
    ModelShapes shapes(document.world().blocks());
    EXPECT_FALSE(shapes.update(scene, false));
    ASSERT_TRUE(shapes.update(scene, true));
    EXPECT_EQ(shapes.at(1).nodes().size(), 3);
    scene.apply({{record_name(RecordKind::model, 1), box_model({2, 2, 2})->record()}});
    ASSERT_TRUE(shapes.update(scene, false));
    EXPECT_EQ(shapes.at(1).nodes().size(), 1);
}

}  // namespace
}  // namespace loam
