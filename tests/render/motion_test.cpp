#include "render/renderer/dynamic_resolution.h"
#include "tests/render/scene_test.h"

namespace loam {
namespace {

class Motion : public SceneTest {
protected:
    Image picture_at(double seconds, const Viewpoint& view, SettingValues values) {
        values.try_emplace("animation", "on");
        OffscreenRenderer offscreen(document_.world(), picture_size_, settings_with(values));
        Shot shot = offscreen.load(view, progress_);
        shot.seconds = seconds;
        is_animated_ = offscreen.draw(shot).is_animated;
        return offscreen.read_picture();
    }

    bool is_animated_ = false;
};

TEST_F(Motion, TheWaterlineRisesAndFallsOnAWall) {
    add({{-8, 0, -1}, {8, 6, -1}}, "#ff0000");
    add({{-8, 0, 0}, {8, 0, 8}}, "#000000");
    add({{-8, 1, 0}, {8, 3, 8}}, "loam:water");
    for (const char* layers : {"0", "2"}) {
        std::set<int> waterlines;
        for (int step = 0; step < 8; ++step) {
            const Image image =
                picture_at(0.6 * step, {0.5, 4.5, 1.5, 0, -20}, {{"transparency_layers", layers}});
            int row = 0;
            while (row < image.height && image.at(image.width / 2, row).green < 20) {
                ++row;
            }
            waterlines.insert(row);
        }
        // A tenth of a block is seven rows.
        EXPECT_GE(*waterlines.rbegin() - *waterlines.begin(), 5) << layers;
        EXPECT_LE(*waterlines.rbegin() - *waterlines.begin(), 20) << layers;
    }
}

TEST_F(Motion, AFrameIsAnimatedIfAndOnlyIfItsPictureChanges) {
    add(floor_box, "loam:stone");
    const auto check = [&](const Viewpoint& view, const SettingValues& values) {
        const bool changes = picture_at(0, view, values) != picture_at(3, view, values);
        EXPECT_EQ(is_animated_, changes) << to_string(view);
        return changes;
    };
    const Viewpoint level{0, 3, 0, 0, 10};
    EXPECT_FALSE(check(looking_down, {{"clouds", "on"}}));
    EXPECT_TRUE(check(level, {{"clouds", "on"}}));
    EXPECT_FALSE(check(level, {{"clouds", "on"}, {"backdrop", "studio"}}));
    add({{-2, 1, -2}, {2, 1, 2}}, "loam:water");
    EXPECT_TRUE(check(looking_down, {}));
    EXPECT_FALSE(check(looking_down, {{"animation", "off"}}));
}

/// Runs the controller against a renderer whose time is a fixed part and a part for each pixel.
double settled_scale(DynamicResolution& resolution, double fixed_ms, double pixels_ms, int target_fps) {
    Rng rng(1);
    std::set<double> late_scales;
    for (int frame = 0; frame < 60; ++frame) {
        const double scale = resolution.scale();
        resolution.note_frame(scale, (fixed_ms + pixels_ms * scale * scale) * (0.97 + 0.06 * rng.fraction()),
                              target_fps);
        if (frame >= 30) {
            late_scales.insert(scale);
        }
    }
    EXPECT_EQ(late_scales.size(), 1) << fixed_ms << " + " << pixels_ms;
    return resolution.scale();
}

TEST(DynamicResolutionTest, SettlesNearTheTargetWithoutOscillating) {
    DynamicResolution resolution;
    for (const double fixed_ms : {0.0, 10.0, 20.0}) {
        for (const double pixels_ms : {120.0, 45.0, 80.0}) {
            const double scale = settled_scale(resolution, fixed_ms, pixels_ms, 25);
            EXPECT_NEAR(fixed_ms + pixels_ms * scale * scale, 40, 12) << fixed_ms << " + " << pixels_ms;
        }
    }
    EXPECT_EQ(settled_scale(resolution, 100, 500, 25), DynamicResolution::min_scale);
    EXPECT_EQ(settled_scale(resolution, 100, 500, 0), 1);
    EXPECT_LT(settled_scale(resolution, 10, 100, 25), 1);
    EXPECT_EQ(settled_scale(resolution, 2, 14, 25), 1);
}

TEST(DynamicResolutionTest, IgnoresOneSlowFrame) {
    DynamicResolution resolution;
    for (const double milliseconds : {16.0, 900.0, 16.0}) {
        resolution.note_frame(1, milliseconds, 24);
        EXPECT_EQ(resolution.scale(), 1);
    }
}

}  // namespace
}  // namespace loam
