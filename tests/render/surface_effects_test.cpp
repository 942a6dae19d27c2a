#include <fmt/format.h>

#include <glm/glm.hpp>

#include "render/world/mipmaps.h"
#include "tests/render/scene_test.h"

namespace loam {
namespace {

using SurfaceEffects = SceneTest;

TEST_F(SurfaceEffects, ThreePanesBlendInOrderFromBothSides) {
    auto catalog = std::make_shared<BlockCatalog>(*BlockCatalog::built_in());
    catalog->add(
        R"({"blocks": [
            {"name": "t:red", "texture": "half", "colour": "#800000", "material": "transparent"},
            {"name": "t:green", "texture": "half", "colour": "#008000", "material": "transparent"},
            {"name": "t:blue", "texture": "half", "colour": "#000080", "material": "transparent"}]})",
        "panes", [](const std::string&) {
            return Image(1, 1, {255, 255, 255, 128});
        });
    Document document(make_spec("empty"), CatalogPtr(catalog));
    const std::array names{"t:red", "t:green", "t:blue"};
    for (int index = 0; index < 3; ++index) {
        fill_with(document, {{10, 10, 10 + 2 * index}, {14, 14, 10 + 2 * index}}, names[index]);
    }
    for (const bool from_red : {true, false}) {
        const Viewpoint view{12.5, 12.5, from_red ? 4.0 : 21.0, from_red ? 180.0 : 0.0, 0};
        const auto light_of = [&](const SettingValues& values) {
            const Rgba pixel = middle(picture(document, view, 12, values));
            return glm::pow(Vector(pixel.red, pixel.green, pixel.blue) / 255.0, Vector(2));
        };
        // Each pane adds its own colour to a fixed fraction of the light behind it.
        Vector expected = light_of({{"show", "final"}, {"transparency_layers", "1"}});
        const double transmittance = 0.5 * 0.97;
        const Vector sky = (expected - light_of({{"show", "layer1"}})) / transmittance;
        expected = sky;
        for (int layer = 3; layer >= 1; --layer) {
            const Vector pane = light_of({{"show", fmt::format("layer{}", layer)}});
            EXPECT_EQ(std::max({pane.x, pane.y, pane.z}), pane[from_red ? layer - 1 : 3 - layer]) << layer;
            expected = pane + expected * transmittance;
        }
        EXPECT_LT(glm::distance(light_of({{"transparency_layers", "3"}}), expected), 0.012) << from_red;
    }
}

TEST_F(SurfaceEffects, WaterMirrorsWhatStandsBehindItAndIsBlueFromInside) {
    add({{-30, -9, -30}, {30, 0, 30}}, "loam:water");
    add({{-6, 1, -20}, {6, 12, -20}}, "#ff0000");
    const auto reflected_red = [&](const char* reflections) {
        const Rgba pixel = pixel_at(
            render_view({0, 3, 0, 0, 0}, {{"transparency_layers", "1"}, {"reflections", reflections}}),
            {0, 1, -10});
        return pixel.red - pixel.blue;
    };
    EXPECT_LT(reflected_red("off"), 0);
    EXPECT_GT(reflected_red("on"), 20);
    const Rgba inside = middle(render_view({0, -4, 0, 0, 0}));
    EXPECT_GT(inside.blue, inside.red * 3);
}

TEST_F(SurfaceEffects, AMergedFloorHasNoPinholes) {
    Rng rng(2);
    add({{-60, 0, -60}, {60, 0, 60}}, "#000000");
    for (int count = 0; count < 400; ++count) {
        add(random_box(rng, {{-30, 0, -30}, {30, 0, 30}}, 4), count % 2 == 0 ? "#010000" : "#000100");
    }
    const auto pinholes = [&](const char* hiding) {
        OffscreenRenderer offscreen(document_.world(), {640, 480},
                                    settings_with({{"hide_t_junctions", hiding}}));
        int holes = 0;
        for (int round = 0; round < 12; ++round) {
            offscreen.draw(
                offscreen.load(Viewpoint{0.13 * round, 6.0 + round, 0.3, 31.0 * round, -52}, progress_));
            holes += static_cast<int>(std::ranges::count_if(offscreen.read_picture().pixels,
                                                            [](Rgba pixel) { return pixel.blue > 60; }));
        }
        return holes;
    };
    EXPECT_GT(pinholes("off"), 0);
    EXPECT_EQ(pinholes("on"), 0);
}

TEST_F(SurfaceEffects, WindMovesLeavesWithoutOpeningCracks) {
    auto catalog = std::make_shared<BlockCatalog>();
    catalog->add(R"({"blocks": [{"name": "t:a", "colour": "#000000", "material": "cutout", "sways": true},
                                {"name": "t:b", "colour": "#400000", "material": "cutout", "sways": true}]})",
                 "leaves", {});
    Document document(make_spec("empty"), CatalogPtr(catalog));
    Rng rng(3);
    fill_with(document, {{-40, 0, -40}, {40, 0, 40}}, "t:a");
    for (int count = 0; count < 60; ++count) {
        fill_with(document, random_box(rng, {{-12, 0, -12}, {12, 0, 12}}, 5), "t:b");
    }
    OffscreenRenderer offscreen(document.world(), {320, 240},
                                settings_with({{"animation", "on"}, {"wind_strength", "3"}}));
    Shot shot = offscreen.load(Viewpoint{0.3, 20, 0.2, 20, -90}, progress_);
    offscreen.draw(shot);
    const Image first = offscreen.read_picture();
    shot.seconds = 1.3;
    offscreen.draw(shot);
    EXPECT_GT(count_differing(first, offscreen.read_picture(), 10), 100);
    EXPECT_LT(std::ranges::count_if(first.pixels, [](Rgba pixel) { return pixel.blue > 60; }), 3);
}

TEST_F(SurfaceEffects, SamplesSmoothAnEdgeAndFocusKeepsItSharp) {
    add({{0, -20, -10}, {20, 20, -10}}, "#000000");
    const auto softened = [&](const SettingValues& values) {
        const Image image = render_view({-0.03, 0, 0, 0, 0}, values);
        const int sky = image.at(image.width / 2 - 12, image.height / 2).blue;
        const std::span row = std::span(image.pixels).subspan(image.width * (image.height + 1) / 2 - 8, 16);
        return std::ranges::count_if(row,
                                     [&](Rgba pixel) { return pixel.blue > 30 && pixel.blue < sky - 15; });
    };
    EXPECT_EQ(softened({}), 0);
    EXPECT_EQ(softened({{"msaa", "4"}}), 1);
    EXPECT_EQ(softened({{"msaa", "4"}, {"shading", "sample"}}), 1);
    EXPECT_GE(
        softened({{"dof", "on"}, {"dof_mode", "focus"}, {"dof_strength", "3"}, {"dof_distance", "100"}}), 2);
    EXPECT_EQ(softened({{"dof", "on"}, {"dof_mode", "focus"}, {"dof_strength", "3"}, {"dof_distance", "9"}}),
              0);
}

TEST_F(SurfaceEffects, HazeGrowsWithDistance) {
    const Document flat(make_spec("flat"));
    const auto added_blue = [&](double distance, const char* far_distance) {
        const Viewpoint view{0, 63 + distance * std::tan(glm::radians(5.0)), 0, 0, -5};
        const auto blue = [&](const char* atmosphere) {
            return middle(picture(flat, view, 12,
                                  {{"atmosphere", atmosphere},
                                   {"view_distance", "256"},
                                   {"far_distance", far_distance},
                                   {"fov", "10"}}))
                .blue;
        };
        return blue("on") - blue("off");
    };
    // The default density adapts to how far the world is drawn.
    EXPECT_LE(added_blue(16, "0"), 2);
    EXPECT_GE(added_blue(170, "0"), 10);
    EXPECT_GE(added_blue(2000, "16384"), 40);
}

TEST(Mipmaps, KeepLeavesAsFullAsTheyAre) {
    std::vector<Image> levels = make_mipmaps(built_in_texture("tall_grass"), 16);
    preserve_alpha_coverage(levels);
    const auto coverage = [](const Image& image) {
        return 1.0 * std::ranges::count_if(image.pixels, [](Rgba pixel) { return pixel.alpha >= 128; }) /
               std::ssize(image.pixels);
    };
    for (const Image& level : levels) {
        EXPECT_GE(coverage(level), coverage(levels.front())) << level.width;
    }
    EXPECT_LT(coverage(levels[1]), coverage(levels.front()) + 0.25);
}

}  // namespace
}  // namespace loam
