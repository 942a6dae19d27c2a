#include "core/objects/stamp.h"
#include "tests/render/scene_test.h"
#include "tests/support/object_support.h"

namespace loam {
namespace {

class ObjectPictures : public SceneTest {
protected:
    static constexpr Viewpoint view{9, 9, 13, -35, -28};

    void place(const VoxelModel& model, const Pose& pose) {
        edit_objects(document_, scene_,
                     [&](ObjectEdit& edit) { edit.add({.model = edit.add_model(model), .pose = pose}); });
    }

    ObjectScene scene_;
};

TEST_F(ObjectPictures, AnObjectLooksLikeItsStampAndCastsTheSameShadow) {
    add(floor_box, "#a0a0a0");
    for (const char* block : {"#ff4020", "#4060ff[material=glass]"}) {
        Pose pose{.position = {0, 3, 0}, .mirrored = true};
        pose.set_angles({0, 90, 0});
        const SettingValues values{{"shadows", "1024"}, {"msaa", "4"}, {"transparency_layers", "1"}};
        const Image empty = render_view(view, values, 9);
        place(*box_model({6, 3, 2}, block), pose);
        const Image object = render_view(view, values, 9);
        Transaction transaction(document_, "Stamp");
        stamp(transaction, scene_.placed(all_objects), progress_);
        transaction.commit();
        edit_objects(document_, scene_, [](ObjectEdit& edit) { edit.remove(all_objects); });
        EXPECT_GT(count_differing(object, empty, 8), 300) << block;
        EXPECT_LT(count_differing(object, render_view(view, values, 9), 24), 40) << block;
        add({{-8, 1, -8}, {8, 8, 8}}, "air");
    }
}

TEST_F(ObjectPictures, TakeTheDarkOfARoomAndTheLightOfItsLamp) {
    add({{-12, 0, -12}, {14, 14, 16}}, "loam:stone");
    add({{-11, 1, -11}, {13, 13, 15}}, "air");
    place(*box_model({4, 4, 4}, "#ffffff"), {{0, 1, 0}});
    EXPECT_LT(brightness(middle(render_view(view))), 40);
    add({{3, 6, 3}, {3, 6, 3}}, "loam:lamp_red");
    const Rgba lit = pixel_at(render_view(view), {0, 5, 0});
    EXPECT_GT(lit.red, lit.blue + 50);
}

TEST_F(ObjectPictures, ALampLightsTheGroundAsItsStampDoesOnBothPaths) {
    add(floor_box, "#a0a0a0");
    const Image dark = render_view(view, {}, 0);
    place(*box_model({1, 1, 1}, "loam:lamp_red"), {{0, 2, 0}});
    const Image lit = render_view(view, {{"compute", "cpu"}}, 0);
    EXPECT_GT(count_differing(lit, dark, 8), 1000);
    EXPECT_EQ(count_differing(lit, render_view(view, {{"compute", "gpu"}}, 0), 0), 0);
    edit_objects(document_, scene_,
                 [](ObjectEdit& edit) { edit.change(1, [](Object& object) { object.hidden = true; }); });
    EXPECT_EQ(count_differing(dark, render_view(view, {}, 0), 0), 0);
    add({{0, 2, 0}, {0, 2, 0}}, "loam:lamp_red");
    EXPECT_LT(count_differing(lit, render_view(view, {}, 0), 2), 40);
}

TEST_F(ObjectPictures, ALampLightsOtherObjectsButNotTheOutsideOfItsOwn) {
    const auto hut = [](std::string_view inside) {
        return model_of({{{{}, {4, 4, 4}}, "#ffffff"},
                         {{{1, 1, 1}, {3, 3, 3}}, "air"},
                         {{{2, 2, 2}, {2, 2, 2}}, inside}});
    };
    place(*hut("air"), {{0, 1, 0}});
    const Image dark = render_view(view, {}, 0);
    edit_objects(document_, scene_, [](ObjectEdit& edit) { edit.remove(all_objects); });
    place(*hut("loam:lamp_red"), {{0, 1, 0}});
    EXPECT_EQ(count_differing(dark, render_view(view, {}, 0), 2), 0);
    place(*box_model({1, 1, 1}, "loam:lamp_blue"), {{-4, 7, 0}});
    const Rgba lit = pixel_at(render_view(view, {}, 0), {0.5, 6, 0.5});
    EXPECT_GT(lit.blue, pixel_at(dark, {0.5, 6, 0.5}).blue + 50);
    EXPECT_GT(lit.blue, lit.red + 50);
}

TEST_F(ObjectPictures, NoCullingModeChangesASettledPicture) {
    add({{-60, 0, -4}, {0, 40, -3}}, "loam:brick");
    const ModelPtr model = box_model({3, 3, 3}, "loam:oak_leaves");
    Rng rng(1);
    for (int count = 0; count < 200; ++count) {
        place(*model, {to_vector({count % 20 * 9 - 90, rng.between(0, 9), -40 - count / 20 * 9})});
    }
    OffscreenRenderer offscreen(document_.world(), {160, 120}, settings_with({{"culling", "none"}}));
    offscreen.objects().apply(document_.records());
    offscreen.renderer().set_costs({.triangle = 1});
    const Shot shot = offscreen.load(Viewpoint{0, 10, 20, 0, 0}, progress_);
    EXPECT_EQ(offscreen.draw(shot).objects_drawn, 200);
    const Image all = offscreen.read_picture();
    for (const char* mode : {"frustum", "occlusion", "adaptive"}) {
        offscreen.settings().set("culling", mode);
        offscreen.draw(shot);
        EXPECT_LT(offscreen.draw(shot).objects_drawn, std::string_view(mode) == "occlusion" ? 140 : 200)
            << mode;
        EXPECT_EQ(offscreen.read_picture(), all) << mode;
    }
}

}  // namespace
}  // namespace loam
