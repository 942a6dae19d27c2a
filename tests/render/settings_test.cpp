#include <iterator>

#include "core/edit/paste.h"
#include "tests/render/scene_test.h"
#include "tests/support/object_support.h"

namespace loam {
namespace {

/// Land, water, glass, leaves, plants and a lamp, under a low sun that is in view.
class AllSettings : public SceneTest {
protected:
    AllSettings() {
        add({{-60, -4, -60}, {60, 0, 60}}, "loam:grass");
        add({{4, -2, -12}, {24, 0, 0}}, "loam:water");
        add({{26, 1, -8}, {27, 5, -2}}, "loam:brick");
        add({{8, 2, 2}, {10, 4, 4}}, "loam:oak_leaves");
        add({{3, 1, 1}, {50, 1, 1}}, "loam:tall_grass");
        add({{6, 1, 3}, {6, 1, 3}}, "loam:lamp_white");
        for (const int x : {5, 7, 9}) {
            add({{x, 1, -4}, {x, 3, -2}}, "loam:glass_red");
        }
    }

    Image draw(OffscreenRenderer& offscreen) {
        Camera camera = offscreen.default_camera();
        camera.view = {0.2, 3.3, 0.1, 88, -4};
        Shot shot = offscreen.load(camera, progress_);
        shot.hour = 7;
        stats_ = offscreen.draw(shot);
        return offscreen.read_picture();
    }

    FrameStats stats_;
};

TEST_F(AllSettings, EachChangesThePicture) {
    // These settings affect only speed or need another world, and have their own tests. A software renderer
    // has no anisotropic filtering.
    const std::set<std::string_view> tested_elsewhere{"culling",       "aggregation",      "compute",
                                                      "view_distance", "hide_t_junctions", "anisotropy",
                                                      "target_fps",    "backdrop"};
    Document flat(make_spec("flat", "0", {{"layers", "stone*60"}}));
    Progress progress;
    Transaction transaction(flat, "Copy");
    copy_edits(transaction, document_.world(), progress);
    transaction.commit();
    OffscreenRenderer offscreen(flat.world(), {160, 120}, settings_with({}));
    offscreen.objects().apply({{"model/1", box_model({1, 1, 1})->record()},
                               {"object/1", Object{.model = 1, .pose = {{14, 6, -5}}}.record()}});
    for (const Setting& setting : render_settings()) {
        if (tested_elsewhere.contains(setting.key)) {
            continue;
        }
        offscreen.settings() = settings_with({{"dof_distance", "12"},
                                              {"msaa", setting.key == "shading" ? "4" : "1"},
                                              {"far_distance", setting.key == "show" ? "256" : "0"}});
        if (!setting.parent.empty()) {
            const Setting& parent = *std::ranges::find(render_settings(), setting.parent, &Setting::key);
            offscreen.settings().set(parent.key, parent.choices.empty() ? "on" : parent.choices[2]);
        }
        std::vector<Image> pictures;
        for (const std::string& value : values_to_try(setting)) {
            offscreen.settings().set(setting.key, value);
            if (limit_settings(offscreen.settings(), gl::Driver::current()).reasons.empty()) {
                const Image image = draw(offscreen);
                EXPECT_EQ(std::ranges::count(pictures, image), 0) << setting.key << '=' << value;
                pictures.push_back(image);
            }
        }
        EXPECT_GE(pictures.size(), 2) << setting.key;
    }
}

TEST_F(AllSettings, WhatIsOffHasNoPassAndMemoryStaysLevelOver200Toggles) {
    const Settings plain = settings_with({});
    OffscreenRenderer offscreen(document_.world(), {64, 48}, plain);
    // With such cheap queries, adaptive culling is sure to shorten the draw list after the first frame.
    offscreen.renderer().set_costs({.query = 1e-9, .query_pixel = 1e-15});
    const Image first = draw(offscreen);
    const std::size_t bytes = gl::allocated_bytes();
    const std::size_t first_sections = stats_.sections_drawn;
    std::vector<std::string_view> passes;
    std::ranges::transform(stats_.passes, std::back_inserter(passes), &PassTime::name);
    EXPECT_THAT(passes,
                testing::ElementsAre("solid", "far", "resolve", "queries", "sky", "blending", "overlay"));
    const std::vector<std::pair<std::string, std::string>> toggles{{"ssao", "on"},
                                                                   {"bloom", "on"},
                                                                   {"dof", "on"},
                                                                   {"god_rays", "on"},
                                                                   {"shadows", "1024"},
                                                                   {"msaa", "4"},
                                                                   {"transparency_layers", "3"},
                                                                   {"waves", "on"},
                                                                   {"resolution_scale", "2"},
                                                                   {"show", "normals"}};
    for (int round = 0; round < 100; ++round) {
        offscreen.settings().set(toggles[round % toggles.size()].first,
                                 toggles[round % toggles.size()].second);
        draw(offscreen);
        EXPECT_GT(gl::allocated_bytes(), bytes);
        offscreen.settings() = plain;
        ASSERT_TRUE(draw(offscreen) == first);
        ASSERT_EQ(gl::allocated_bytes(), bytes);
    }
    EXPECT_LT(stats_.sections_drawn, first_sections);
}

TEST_F(AllSettings, ShadowMapsAreDrawnOnlyWhenOutOfDate) {
    OffscreenRenderer offscreen(document_.world(), {64, 48}, settings_with({{"shadows", "1024"}}));
    draw(offscreen);
    EXPECT_GT(stats_.shadow_triangles, 0);
    draw(offscreen);
    EXPECT_EQ(stats_.shadow_triangles, 0);
    add({{5, 9, 5}, {5, 9, 5}}, "loam:brick");
    draw(offscreen);
    EXPECT_GT(stats_.shadow_triangles, 0);
}

TEST_F(AllSettings, APictureInTilesMatchesOneDrawnWhole) {
    const TempFolder folder;
    const auto saved = [&](int tile_size) {
        OffscreenRenderer offscreen(document_.world(), {301, 203},
                                    settings_with(built_in_presets().back().values), tile_size);
        Shot shot = offscreen.load(Viewpoint{0.2, 3.3, 0.1, 88, -4}, progress_);
        shot.hour = 7;
        offscreen.save(shot, folder / "out.png", progress_);
        return decode_png(folder.read("out.png"), "out.png", 301);
    };
    EXPECT_LT(count_differing(saved(512), saved(160), 24), 301 * 203 / 50);
}

TEST(Presets, TheDefaultsAreBalancedAndTheDriverDecidesTheFirst) {
    EXPECT_TRUE(built_in_presets()[1].matches(Settings(render_settings())));
    EXPECT_EQ(preset_for({.renderer = "llvmpipe (LLVM 15.0.6, 256 bits)"}), "fast");
    EXPECT_EQ(preset_for({.renderer = "Mesa Intel(R) UHD Graphics 620"}), "balanced");
    const LimitedSettings limited =
        limit_settings(preset_settings("beautiful"),
                       {.max_target_size = 2048, .sample_counts = {1, 2}, .max_anisotropy = 16});
    EXPECT_EQ(limited.settings.text("shadows"), "2048");
    EXPECT_THAT(limited.reasons.at("msaa"), HasSubstr("Limited to 2"));
    EXPECT_FALSE(limited.reasons.contains("anisotropy"));
}

}  // namespace
}  // namespace loam
