#include <cmath>
#include <glm/glm.hpp>

#include "render/lighting/cascades.h"
#include "render/lighting/daylight.h"
#include "tests/render/scene_test.h"

namespace loam {
namespace {

using LightEffects = SceneTest;

TEST_F(LightEffects, AShadowFallsWhereTheGeometrySays) {
    add(floor_box, "#ffffff");
    add({{-1, 8, -1}, {1, 8, 1}}, "#ffffff");
    // At night the moon casts the shadow.
    for (const double hour : {9.0, 12.0, 15.0, 23.0}) {
        const Vector to_light = daylight_at(hour).to_light;
        const Vector centre = Vector(0.5, 8.5, 0.5) - to_light * (7.5 / to_light.y);
        const Viewpoint view{centre.x, 7.5, centre.z, 0, -90};
        const Image lit = render_view(view, {}, hour);
        const Image shadowed = render_view(view, {{"shadows", "1024"}}, hour);
        EXPECT_LT(brightness(middle(shadowed)), brightness(middle(lit)) * 0.85) << hour;
        for (const Vector aside :
             {Vector(2.6, 0, 0), Vector(-2.6, 0, 0), Vector(0, 0, 2.6), Vector(0, 0, -2.6)}) {
            EXPECT_NEAR(brightness(pixel_at(shadowed, centre + aside)),
                        brightness(pixel_at(lit, centre + aside)), 3)
                << hour;
        }
    }
}

TEST_F(LightEffects, WithoutShadowsEverySideIsAtMostFourFifthsOfItsTopAtNoon) {
    for (const char* colour : {"#ffffff", "#dbc48b", "#808080", "#2050c0"}) {
        add({{-4, 0, -4}, {3, 7, 3}}, colour);
        const int top = brightness(middle(render_view({0, 20, 0, 0, -90})));
        for (const Viewpoint& view :
             {Viewpoint{0, 4, 12, 0, 0}, {-12, 4, 0, 90, 0}, {0, 4, -12, 180, 0}, {12, 4, 0, 270, 0}}) {
            const int side = brightness(middle(render_view(view)));
            EXPECT_LE(side, 0.8 * top) << colour << " at a yaw of " << view.yaw;
            EXPECT_GT(side, 0.55 * top) << colour << " at a yaw of " << view.yaw;
        }
    }
}

TEST_F(LightEffects, WithoutShadowsACrownDarkensTowardItsInside) {
    // Steps of leaves, each under the overhang of the one above.
    for (int layer = 0; layer < 6; ++layer) {
        add({{-8, layer, -8}, {8, layer, layer}}, "loam:oak_leaves");
    }
    const double underside = mean(render_view({0, 1.5, 3, 0, 0}, {{"fov", "20"}}));
    const double rim = mean(render_view({0, 5.5, 8, 0, 0}, {{"fov", "20"}}));
    EXPECT_LT(underside, 0.85 * rim);
}

TEST_F(LightEffects, LeavesCastShadowsAndGlassDoesNot) {
    add(floor_box, "#ffffff");
    const auto floor_brightness = [&] {
        return mean(render_view({0, 6, -3, 0, -90}, {{"shadows", "1024"}}));
    };
    const double open = floor_brightness();
    const auto darkening = [&](const char* roof) {
        add({{-12, 8, -12}, {12, 8, 12}}, roof);
        return open - floor_brightness();
    };
    EXPECT_NEAR(darkening("loam:glass"), 0, 1);
    EXPECT_GT(darkening("loam:oak_leaves"), 20);
}

TEST_F(LightEffects, OpenGroundNeverShadowsItself) {
    Document flat(make_spec("flat"));
    for (const double hour : {6.4, 8.0, 12.0, 17.5}) {
        const Viewpoint view{29'000'000.3, 70, 0, 40, -20};
        const Image shadowed = picture(flat, view, hour, {{"shadows", "1024"}});
        const Image also_deferred = picture(flat, view, hour, {{"transparency_layers", "1"}});
        EXPECT_EQ(count_differing(shadowed, also_deferred, 3), 0) << hour;
    }
}

TEST(Cascades, KeepTheirTexelsInPlaceAndHoldTheView) {
    Rng rng(1);
    const Vector to_light = glm::normalize(Vector(daylight_at(10).to_light));
    const auto first = fit_cascades({}, to_light, 0, 256);
    for (int round = 0; round < 200; ++round) {
        const Camera camera{{rng.fraction() * 3e7, rng.fraction() * 200, rng.fraction() * -50,
                             rng.fraction() * 360, rng.fraction() * 180 - 90}};
        const auto cascades = fit_cascades(camera, to_light, 0, 256);
        for (int index = 0; index < cascade_count; ++index) {
            ASSERT_EQ(cascades[index].half_size, first[index].half_size);
            const double texels = cascades[index].offset_from({}).x * 512;
            EXPECT_NEAR(texels, std::round(texels), 1e-3);
        }
        const Ray corner = camera.ray_through({1, -1});
        const glm::vec4 clip =
            cascades.back().clip_from_relative(camera.position()) *
            glm::vec4(corner.direction * 256.0 / glm::dot(corner.direction, camera.forward()), 1);
        EXPECT_LT(std::max(std::abs(clip.x), std::abs(clip.y)), 0.92);
    }
}

TEST_F(LightEffects, ASealedCaveIsDarkAtNoonAndLampsMixInIt) {
    add({{-8, 0, -8}, {8, 10, 8}}, "#ffffff");
    add({{-7, 1, -7}, {7, 9, 7}}, "air");
    const SettingValues everything = built_in_presets().back().values;
    const Image dark = render_view({-6, 8, 6, 45, -20}, everything);
    EXPECT_LT(std::ranges::max(dark.pixels, {}, brightness).green, 35);
    add({{-4, 1, 0}, {-4, 1, 0}}, "loam:lamp_red");
    add({{4, 1, 0}, {4, 1, 0}}, "loam:lamp_blue");
    const Image lit = render_view(looking_down, everything);
    EXPECT_GT(std::min(middle(lit).red, middle(lit).blue), middle(lit).green + 80);
    EXPECT_GT(pixel_at(lit, {-2.2, 1, 0.5}).red, pixel_at(lit, {-2.2, 1, 0.5}).blue);
    EXPECT_LT(pixel_at(lit, {3.2, 1, 0.5}).red, pixel_at(lit, {3.2, 1, 0.5}).blue);
}

TEST_F(LightEffects, AnIslandIsShadedButNotBlackUnderAnother) {
    Document islands(make_spec("volume", "1"));
    fill_with(islands, {{-40, 200, -40}, {40, 200, 40}}, "#808080");
    fill_with(islands, {{3, 201, -9}, {3, 203, 9}}, "#808080");
    camera_ = {.view = {0.5, 208, 0.5, 0, -90}, .aspect = 4.0 / 3};
    const int open = brightness(middle(picture(islands, camera_.view)));
    fill_with(islands, {{-40, 230, -40}, {40, 230, 40}}, "#808080");
    const Image shaded = picture(islands, camera_.view);
    EXPECT_THAT(brightness(middle(shaded)), testing::AllOf(testing::Gt(open / 2), testing::Lt(open * 4 / 5)));
    EXPECT_LT(brightness(pixel_at(shaded, {2.9, 201, 0.5})), brightness(middle(shaded)) - 10);
}

TEST_F(LightEffects, OcclusionDarkensTheFootOfAWallAndNotOpenFloor) {
    add(floor_box, "#808080");
    add({{3, 1, -12}, {3, 6, 12}}, "#808080");
    const Viewpoint view{-2, 14, 0.5, 90, -65};
    // The bias against self-occlusion is in pixels, and would take most of a tiny picture's radius.
    picture_size_ = {640, 480};
    const Image with = render_view(view, {{"transparency_layers", "1"}, {"ssao", "on"}});
    const Image without = render_view(view, {{"transparency_layers", "1"}});
    const auto darkening = [&](Vector place) {
        return brightness(pixel_at(without, place)) - brightness(pixel_at(with, place));
    };
    EXPECT_GE(darkening({2.75, 1, 0.5}), 10);
    EXPECT_GE(darkening({3, 1.25, 0.5}), 10);
    EXPECT_EQ(darkening({-2, 1, 0.5}), 0);
}

TEST_F(LightEffects, BloomSpreadsBeyondALampAndExposureBrightens) {
    add({{0, 0, 0}, {0, 0, 0}}, "loam:lamp_red");
    const Vector beside(1.5, 1, 0.5);
    const int plain = pixel_at(render_view(looking_down, {}, 0), beside).red;
    EXPECT_GT(pixel_at(render_view(looking_down, {{"bloom", "on"}}, 0), beside).red, plain + 15);
    EXPECT_NEAR(mean(render_view({0, 9, 0, 0, 60}, {{"exposure", "-2"}})) * 2,
                mean(render_view({0, 9, 0, 0, 60})), 3);
}

TEST_F(LightEffects, OnlyTheVeinsOfOreGlow) {
    add({{0, 0, 0}, {0, 0, 0}}, "loam:ember_ore");
    const Image glow = built_in_texture("ember_ore_glow");
    const Image image = render_view({0.5, 2, 0.5, 0, -90}, {}, 0);
    std::array<std::vector<int>, 2> reds;
    for_each_voxel({{0, 0, 0}, {15, 0, 15}}, [&](VoxelPos texel) {
        reds[glow.at(texel.x, texel.z).red / 128].push_back(
            pixel_at(image, {(texel.x + 0.5) / 16, 1, (texel.z + 0.5) / 16}).red);
    });
    EXPECT_GT(std::ranges::min(reds[1]), std::ranges::max(reds[0]) + 40);
}

TEST_F(LightEffects, GodRaysSpillOverAWallOnlyWhileTheSunIsNotHidden) {
    const Viewpoint view{0, 0, 0, 96, 0};
    const auto added = [&] {
        const Vector wall(20, -1, 2);
        const int without = pixel_at(render_view(view, {{"transparency_layers", "1"}}, 6.7), wall).red;
        return pixel_at(render_view(view, {{"transparency_layers", "1"}, {"god_rays", "on"}}, 6.7), wall)
                   .red -
               without;
    };
    add({{20, -40, -40}, {20, 0, 40}}, "#202020");
    EXPECT_GT(added(), 20);
    add({{20, 0, -40}, {20, 40, 40}}, "#202020");
    EXPECT_EQ(added(), 0);
}

TEST_F(LightEffects, TheSunTheMoonAndStarsAreInTheSky) {
    const auto toward_light = [&](double hour) {
        const Vector direction = daylight_at(hour).to_light;
        return render_view({0, 0, 0, glm::degrees(std::atan2(direction.x, -direction.z)),
                            glm::degrees(std::asin(direction.y))},
                           {}, hour);
    };
    EXPECT_GT(middle(toward_light(9)).red, 245);
    EXPECT_GT(middle(toward_light(1)).red, 150);
    EXPECT_LT(mean(toward_light(1)), 60);
    const Image overhead = render_view({0, 0, 0, 0, 50}, {{"fov", "15"}}, 0);
    EXPECT_GT(std::ranges::count_if(overhead.pixels, [](Rgba pixel) { return pixel.red > 70; }), 3);
}

}  // namespace
}  // namespace loam
