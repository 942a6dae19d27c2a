#include "core/streaming/streamer.h"

#include "core/streaming/stream_plan.h"
#include "tests/support/object_support.h"
#include "tests/support/support.h"

namespace loam {
namespace {

/// What a renderer would hold after taking a streamer's updates.
class RendererMirror {
public:
    struct Entry {
        Mesh mesh;
        std::vector<Light> light;

        friend bool operator==(const Entry&, const Entry&) = default;
    };

    explicit RendererMirror(const World& world, int threads = 3) : streamer(world, {}, threads) {}

    void look_from(Vector eye) { streamer.look_from({.view = {eye.x, eye.y, eye.z}}, 40); }

    /// Returns the number of sections that were sent.
    int take_ready() {
        int count = 0;
        while (const std::optional<ColumnUpdate> update = streamer.take()) {
            std::erase_if(sections, [&](const auto& entry) {
                return update->reset && entry.first.column() == update->pos;
            });
            for (const SectionUpdate& section : update->sections) {
                apply({update->pos.x, section.y, update->pos.z}, section);
                ++count;
            }
        }
        return count;
    }

    int settle() {
        int count = 0;
        while (streamer.wait()) {
            count += take_ready();
        }
        return count;
    }

    Streamer streamer;
    std::map<SectionPos, Entry> sections;

private:
    void apply(SectionPos pos, const SectionUpdate& update) {
        Entry& entry = sections[pos];
        entry.mesh = update.mesh.value_or(entry.mesh);
        if (update.light) {
            entry.light.resize(0);
            for_each_voxel(Box::of({}).grown(1),
                           [&](VoxelPos at) { entry.light.push_back(update.light->at(at)); });
        }
        if (entry.mesh.quads.empty()) {
            sections.erase(pos);
        }
    }
};

bool equals_a_fresh_load(RendererMirror& mirror, Vector eye, const std::vector<LampObject>& lamps = {}) {
    RendererMirror fresh(mirror.streamer.world(), 1);
    fresh.streamer.set_lamp_objects(lamps);
    fresh.look_from(eye);
    fresh.settle();
    mirror.settle();
    bool same_probes = true;
    for_each_section({{-40, 30, -40}, {40, 120, 40}}, [&](SectionPos pos) {
        const LampProbesPtr actual = mirror.streamer.lamp_probes(pos);
        const LampProbesPtr expected = fresh.streamer.lamp_probes(pos);
        for (int index = 0; index < probes_per_section; ++index) {
            same_probes =
                same_probes && (actual ? actual->at(index, 1) : 0) == (expected ? expected->at(index, 1) : 0);
        }
    });
    return same_probes && mirror.sections == fresh.sections;
}

const std::array<std::string_view, 7> streamed_block_names{
    "air", "air", "loam:stone", "loam:lamp_red", "loam:lamp_blue", "loam:water", "loam:oak_leaves"};

TEST(Streamer, IncrementalLightAndMeshesEqualThoseFromScratch) {
    for (const char* generator : {"overworld", "flat", "empty"}) {
        Document document(make_spec(generator, "5"));
        Rng rng(hash_text(generator));
        RendererMirror mirror(document.world());
        const Vector eye(0, 80, 0);
        mirror.look_from(eye);
        for (int round = 0; round < 12; ++round) {
            for (int count = rng.between(1, 4); count > 0; --count) {
                if (document.history().can_undo() && rng.chance(0.25F)) {
                    document.undo();
                } else {
                    fill_with(document,
                              random_box(rng, {{-40, 30, -40}, {40, 150, 40}}, rng.chance(0.5F) ? 2 : 45),
                              random_item(rng, streamed_block_names));
                }
                mirror.take_ready();
            }
            ASSERT_TRUE(equals_a_fresh_load(mirror, eye)) << generator << ", round " << round;
        }
        EXPECT_FALSE(mirror.sections.empty());
    }
}

TEST(Streamer, OneBlockRebuildsOnlyTheSectionsNearIt) {
    Document document(make_spec("flat"));
    RendererMirror mirror(document.world());
    mirror.look_from({0, 80, 0});
    EXPECT_GT(mirror.settle(), 20);
    fill_with(document, {{16, 63, 16}, {16, 63, 16}}, "loam:lamp_red");
    EXPECT_THAT(mirror.settle(), testing::AllOf(testing::Ge(1), testing::Le(2)));
}

ModelLampsPtr lamps_of_block(const World& world, std::string_view block) {
    return ModelLamps::of(ModelColumns(*box_model({1, 2, 1}, block), world.blocks()));
}

TEST(Streamer, LightAfterObjectsHaveMovedEqualsThatFromScratch) {
    for (const char* generator : {"flat", "empty"}) {
        Document document(make_spec(generator));
        const std::array models{lamps_of_block(document.world(), "loam:lamp_red"),
                                lamps_of_block(document.world(), "loam:lamp_blue")};
        Rng rng(7);
        RendererMirror mirror(document.world());
        const Vector eye(0, 80, 0);
        const Box near{{-40, 55, -40}, {40, 100, 40}};
        mirror.look_from(eye);
        std::vector<LampObject> lamps;
        for (ObjectId id = 1; id <= 60; ++id) {
            if (lamps.size() > 6 || (!lamps.empty() && rng.chance(0.2F))) {
                lamps.erase(lamps.begin());
            }
            lamps.push_back({id, random_item(rng, models), {to_vector(random_voxel(rng, near))}});
            lamps.front().pose = Pose{{rng.fraction() * 9, 0, 0}} * lamps.front().pose;
            lamps.resize(id == 60 ? 0 : lamps.size());
            mirror.streamer.set_lamp_objects(lamps);
            if (rng.chance(0.3F)) {
                fill_with(document, random_box(rng, near, 20), random_item(rng, streamed_block_names));
            }
            if (rng.chance(0.5F) && mirror.streamer.wait()) {
                mirror.take_ready();
            }
            ASSERT_TRUE(id % 12 != 0 || equals_a_fresh_load(mirror, eye, lamps)) << generator << " " << id;
        }
    }
}

TEST(Streamer, AnObjectRelightsOnlyWhatItReaches) {
    Document document(make_spec("flat"));
    RendererMirror mirror(document.world());
    mirror.look_from({0, 80, 0});
    const ModelLampsPtr model = lamps_of_block(document.world(), "loam:lamp_red");
    std::vector<LampObject> lamps{{1, model, {{16, 63, 16}}}, {2, model, {{-16, 63, -16}}}};
    mirror.streamer.set_lamp_objects(lamps);
    mirror.settle();
    const std::int64_t meshed = mirror.streamer.status().meshed;
    mirror.streamer.set_lamp_objects(lamps);
    EXPECT_EQ(mirror.settle(), 0);
    lamps[0].pose.position.x -= 1;
    mirror.streamer.set_lamp_objects(lamps);
    EXPECT_EQ(mirror.settle(), 1);
    EXPECT_EQ(mirror.streamer.status().meshed, meshed);
}

TEST(Streamer, KeepsLoadingWhileLampsNeverStopMoving) {
    Document document(make_spec("flat"));
    const ModelLampsPtr model = lamps_of_block(document.world(), "loam:lamp_red");
    std::vector<LampObject> lamps;
    for (ObjectId id = 1; id <= 20; ++id) {
        lamps.push_back({id, model, {{id - 10.0, 63, 0}}});
    }
    // The one worker moves them after each job, so there is always a move that it has yet to follow.
    std::atomic<bool> moving = true;
    Streamer streamer(
        document.world(),
        [&] {
            for (LampObject& lamp : lamps) {
                lamp.pose.position.z = 1 - lamp.pose.position.z;
            }
            if (moving) {
                streamer.set_lamp_objects(lamps);
            }
        },
        1);
    streamer.look_from({.view = {0, 80, 0}}, 96);
    while (streamer.wait() && streamer.status().meshed < std::int64_t{streamer.status().wanted}) {
        std::ignore = streamer.take();
    }
    moving = false;
    EXPECT_GT(streamer.status().wanted, 30);
    streamer.stop();
}

TEST(Streamer, TeleportsInTheMiddleOfLoadingLeaveNothingBehind) {
    Document document(make_spec("overworld", "2"));
    RendererMirror mirror(document.world());
    const std::array<Vector, 5> places{
        {{0, 90, 0}, {40, 90, 0}, {80, 90, 30}, {29'999'990, 90, -29'999'990}, {-5000, 0, 77}}};
    Rng rng(1);
    for (int round = 0; round < 6; ++round) {
        Vector eye;
        for (int hop = 0; hop < 40; ++hop) {
            eye = random_item(rng, places);
            mirror.look_from(eye);
            if (rng.chance(0.5F) && mirror.streamer.wait()) {
                mirror.take_ready();
            }
            if (rng.chance(0.2F)) {
                fill_with(document, random_box(rng, {{0, 50, 0}, {80, 90, 30}}, 9),
                          random_item(rng, streamed_block_names));
            }
        }
        ASSERT_TRUE(equals_a_fresh_load(mirror, eye)) << round;
    }
}

TEST(Streamer, FollowsAChangeOfGenerator) {
    Document document(make_spec("overworld", "2"));
    RendererMirror mirror(document.world());
    mirror.look_from({0, 90, 0});
    for (const char* generator : {"flat", "empty", "overworld"}) {
        mirror.settle();
        Transaction transaction(document, "Generator");
        transaction.set_generator(make_spec(generator, "3"));
        transaction.commit();
        EXPECT_TRUE(equals_a_fresh_load(mirror, {0, 90, 0})) << generator;
    }
}

TEST(StreamPlan, PutsNearColumnsAndThoseInViewFirst) {
    const Document document(make_spec("flat"));
    const StreamPlan plan = plan_stream(document.world(), {.view = {16, 80, 16, 90, 0}}, 256);
    const auto rank = [&](int x) {
        return std::ranges::find(plan.columns, ColumnPos{x, 0}) - plan.columns.begin();
    };
    EXPECT_EQ(rank(0), 0);
    EXPECT_LT(rank(2), rank(4));
    EXPECT_LT(rank(4), rank(-3));
    EXPECT_LT(rank(-8), std::ssize(plan.columns));
    EXPECT_EQ(rank(10), std::ssize(plan.columns));
}

}  // namespace
}  // namespace loam
