#include "core/formats/source.h"
#include "render/lighting/daylight.h"
#include "tests/render/scene_test.h"

namespace loam {
namespace {

using Studio = SceneTest;

TEST_F(Studio, TheFloorLiesUnderTheModelAndCatchesItsShadowInEveryPreset) {
    picture_size_ = {320, 240};
    // A table, far from the origin and from y = 0.
    const VoxelPos foot{5000, 40, -7000};
    add(Box{{-1, 0, -1}, {0, 15, 0}}.moved(foot), "#ff0000");
    add(Box{{-4, 16, -4}, {3, 16, 3}}.moved(foot), "#ff0000");
    const Vector to_light = daylight_at(9).to_light;
    const Vector shadow = -Vector(to_light.x, 0, to_light.z) * (16.5 / to_light.y);
    for (const char* preset : {"fast", "balanced", "beautiful"}) {
        SettingValues values = preset_settings(preset).values();
        values["backdrop"] = "studio";
        const Image image = render_view({foot.x + 0.0, foot.y + 14.0, foot.z + 40.0, 0, -20}, values, 9);
        const auto floor_at = [&](Vector offset) { return pixel_at(image, to_vector(foot) + offset); };
        const Rgba open = floor_at({-shadow.x, 0, shadow.z});
        EXPECT_NEAR(open.red, open.blue, 15) << preset;
        EXPECT_LT(brightness(floor_at(shadow)), 0.87 * brightness(open)) << preset;
        EXPECT_LT(brightness(floor_at({0, 0, 1.15})), 0.95 * brightness(floor_at({0, 0, 3}))) << preset;
    }
}

TEST_F(Studio, IsForOpenedModelsAndNeverHidesGround) {
    const TempFolder folder;
    add({{0, 0, 0}, {1, 1, 1}}, "#ff0000");
    std::ignore = export_file(document_, std::nullopt, folder / "model.vox", progress_);
    const Source model = open_source(folder / "model.vox", progress_);
    std::ignore = export_file(*model.document, std::nullopt, folder / "model.loam", progress_);
    const auto backdrop_of = [](const Document& document) {
        return std::string(settings_for(document, Settings(render_settings())).text("backdrop"));
    };
    EXPECT_EQ(backdrop_of(*model.document), "studio");
    EXPECT_EQ(backdrop_of(*open_source(folder / "model.loam", progress_).document), "studio");
    EXPECT_EQ(backdrop_of(document_), "sky");

    const Document flat(make_spec("flat"));
    EXPECT_EQ(picture(flat, {0, 70, 0, 0, 0}, 12, {{"backdrop", "studio"}}), picture(flat, {0, 70, 0, 0, 0}));
}

}  // namespace
}  // namespace loam
