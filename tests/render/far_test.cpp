#include <cmath>

#include "render/lighting/daylight.h"
#include "tests/render/gl_test.h"
#include "tests/support/support.h"

namespace loam {
namespace {

using FarTerrainTest = GlTest;

TEST_F(FarTerrainTest, NoSkyShowsThroughTheGround) {
    constexpr glm::ivec2 size{480, 270};
    const Document document(make_spec("overworld", "1",
                                      {{"forest", "0"},
                                       {"caves", "0"},
                                       {"ocean", "0"},
                                       {"rivers", "0"},
                                       {"sea_level", "20"},
                                       {"plants", "0"},
                                       {"mountains", "100"}}));
    OffscreenRenderer offscreen(document.world(), size, settings_with({{"far_distance", "16384"}}));
    Rng rng(4);
    for (int round = 0; round < 8; ++round) {
        const VoxelPos place = random_voxel(rng, Box{{}, {}}.grown(round < 6 ? 5000 : 29'000'000));
        const int ground =
            document.world().ground()->generator->sample_surface({place.x, place.z}).front().height;
        offscreen.draw(offscreen.load(
            Viewpoint{place.x + 0.3, ground + 20.0 + round * 25, place.z + 0.6, round * 47.0, -12},
            progress_));
        const std::vector<float> distances = offscreen.renderer().read_linear_depth();
        // Sky below terrain is a hole. Sky below a near tree is not, so only far pixels count near the
        // horizon.
        int holes = 0;
        for (int index = size.x * size.y / 3; index < size.x * size.y; ++index) {
            holes += std::isinf(distances[index]) &&
                             (index / size.x > size.y * 2 / 5 ||
                              (distances[index - size.x] > 100 && !std::isinf(distances[index - size.x])))
                         ? 1
                         : 0;
        }
        EXPECT_EQ(holes, 0) << "round " << round;
    }
}

TEST_F(FarTerrainTest, CoversWhatTheNearGroundHasNotLoaded) {
    const Document document(make_spec("flat"));
    OffscreenRenderer offscreen(document.world(), {160, 120}, settings_with({{"far_distance", "4096"}}));
    Camera camera = offscreen.load(Viewpoint{0, 100, 0, 90, -45}, progress_).camera;
    for (int frame = 0; frame < 30; ++frame) {
        camera.view.x += 7;
        offscreen.draw_once(offscreen.stream(camera));
        ASSERT_LT(std::ranges::max(offscreen.renderer().read_linear_depth()), 1000) << frame;
    }
}

TEST_F(FarTerrainTest, ATowerFarAwayStandsOnTheSkylineUntilItIsUndone) {
    for (const char* shadows : {"0", "1024"}) {
        Document document(make_spec("flat"));
        OffscreenRenderer offscreen(
            document.world(), {160, 120},
            settings_with({{"far_distance", "8192"}, {"fov", "10"}, {"shadows", shadows}}));
        const auto shoot = [&] {
            offscreen.draw(offscreen.load(Viewpoint{0, 100, 0, 0, 1}, progress_));
            return offscreen.read_picture();
        };
        const Image before = shoot();
        fill_with(document, {{-16, 63, -5016}, {15, 300, -4985}}, "#ff0000");
        const Image built = shoot();
        const auto redness = [](const Image& image) { return middle(image).red - middle(image).blue; };
        EXPECT_GT(redness(built), 0);
        EXPECT_GT(redness(built), redness(before) + 50);
        EXPECT_LT(count_differing(before, built, 2), 250);
        document.undo();
        EXPECT_EQ(shoot(), before);
    }
}

TEST_F(FarTerrainTest, HasTheColourOfTheNearGround) {
    const Document document(make_spec("flat"));
    for (const double hour : {8.0, 12.0, 23.0}) {
        const auto seen = [&](const char* distance) {
            return mean(picture(document, {0, 120, 0, 0, -22}, hour,
                                {{"far_distance", "4096"}, {"view_distance", distance}, {"fov", "10"}}));
        };
        EXPECT_NEAR(seen("32"), seen("256"), 3) << hour;
    }
}

/// The mean colours of a grid of 8x6 parts of the image.
std::vector<glm::dvec3> coarse_colours(const Image& image) {
    std::vector<glm::dvec3> sums(48);
    for (int index = 0; index < image.width * image.height; ++index) {
        const Rgba pixel = image.pixels[index];
        sums[index / image.width * 6 / image.height * 8 + index % image.width * 8 / image.width] +=
            glm::dvec3(pixel.red, pixel.green, pixel.blue) * 48.0 / static_cast<double>(image.pixels.size());
    }
    return sums;
}

TEST_F(FarTerrainTest, AMountainSideWithLedgesAndTreesLooksLikeItsBlocks) {
    const Document document(make_spec("overworld", "1"));
    const auto seen = [&](const char* distance) {
        return coarse_colours(
            picture(document, {928, 88, -1311, 280, 9}, 12,
                    {{"far_distance", "2048"}, {"view_distance", distance}, {"fov", "14"}}));
    };
    const std::vector<glm::dvec3> far = seen("64");
    const std::vector<glm::dvec3> near = seen("448");
    double error = 0;
    for (std::size_t part = 0; part < far.size(); ++part) {
        error += glm::distance(far[part], near[part]) / static_cast<double>(far.size());
    }
    EXPECT_LT(error, 12);
}

TEST_F(FarTerrainTest, AFarTowerShadesNearAndFarGroundWhereTheGeometrySays) {
    Document document(make_spec("flat"));
    constexpr double hour = 8;
    const Vector to_light = daylight_at(hour).to_light;
    // The ray from the origin toward the sun passes through the middle of the slab.
    const VoxelPos centre = voxel_at(Vector(0, 63, 0) + to_light * 400.0);
    const auto ground_from = [&](double height) {
        return brightness(
            middle(picture(document, {0, 63 + height, 0, 0, -90}, hour,
                           {{"far_distance", "4096"}, {"view_distance", "32"}, {"shadows", "1024"}})));
    };
    const auto far_ground = [&] {
        return brightness(
            middle(picture(document, {0, 363, 300, 0, -45}, hour,
                           {{"far_distance", "4096"}, {"view_distance", "32"}, {"shadows", "1024"}})));
    };
    const std::pair lit(ground_from(10), far_ground());
    fill_with(document, Box{centre, centre}.grown(40), "#ffffff");
    EXPECT_LT(ground_from(10), 0.85 * lit.first);
    EXPECT_LT(far_ground(), 0.88 * lit.second);
}

TEST_F(FarTerrainTest, FlatGroundNeverShadowsItself) {
    const Document document(make_spec("flat"));
    for (const double hour : {6.6, 12.0}) {
        const auto seen = [&](const char* key, const char* value) {
            return picture(document, {0, 200, 0, 40, -20}, hour, {{"far_distance", "8192"}, {key, value}});
        };
        EXPECT_EQ(count_differing(seen("shadows", "1024"), seen("transparency_layers", "1"), 3), 0) << hour;
    }
}

/// Returns the greatest difference in any channel between a pixel and the one above it.
int sharpest_edge(const Image& image) {
    int sharpest = 0;
    for (std::size_t index = image.width; index < image.pixels.size(); ++index) {
        const Rgba a = image.pixels[index];
        const Rgba b = image.pixels[index - image.width];
        sharpest = std::max(
            {sharpest, std::abs(a.red - b.red), std::abs(a.green - b.green), std::abs(a.blue - b.blue)});
    }
    return sharpest;
}

TEST_F(FarTerrainTest, WaterAndIceHaveNoSeam) {
    for (const char* layers : {"sand*61; water*3", "sand*52; water*12", "sand*55; water*8; ice"}) {
        const Document document(make_spec("flat", "0", {{"layers", layers}}));
        for (const char* preset : {"fast", "balanced", "beautiful"}) {
            SettingValues values = preset_settings(preset).values();
            values["view_distance"] = "96";
            values["far_distance"] = "2048";
            // The view spans distances of 94 to 174, which have the border of the near terrain but no waves.
            values["fov"] = "12";
            const int edge = sharpest_edge(picture(document, {5, 50, 5, 20, -22}, 12, values));
            EXPECT_LE(edge, 8) << layers << " in " << preset;
        }
    }
}

TEST_F(FarTerrainTest, FarBuildingsHaveStoreysAndWindowsThatAreLitAtNight) {
    const Document document(make_spec("city", "1"));
    const auto seen = [&](const char* distance, double hour) {
        return picture(document, {0, 150, 0, 20, -9}, hour,
                       {{"far_distance", "2048"}, {"view_distance", distance}, {"fov", "10"}});
    };
    const auto count_edges = [](const Image& image) {
        Image shifted = image;
        std::rotate(shifted.pixels.begin(), shifted.pixels.begin() + image.width, shifted.pixels.end());
        return count_differing(image, shifted, 12);
    };
    EXPECT_GT(count_edges(seen("32", 12)), count_edges(seen("384", 12)) / 2);
    EXPECT_GT(
        std::ranges::count_if(seen("32", 0).pixels, [](Rgba pixel) { return pixel.red > pixel.blue + 30; }),
        1000);
}

TEST_F(FarTerrainTest, IslandsAreGreenFromAboveAndRockFromBelow) {
    const Document document(make_spec("volume", "1"));
    const auto green_pixels = [&](double height, double pitch) {
        const Image seen = picture(document, {0, height, 0, 0, pitch}, 12,
                                   {{"far_distance", "2048"}, {"view_distance", "32"}, {"fov", "20"}});
        return std::ranges::count_if(
            seen.pixels, [](Rgba pixel) { return pixel.green > std::max(pixel.red, pixel.blue) * 5 / 4; });
    };
    EXPECT_GT(green_pixels(200, -20), 5 * green_pixels(-20, 20) + 100);
}

TEST_F(FarTerrainTest, ASettledTextureIsTheDirectPictureAtTheFinestLevelThatFits) {
    constexpr int side = 256;
    const Document document(make_spec("overworld", "1"));
    const TopView view(document.world());
    // One pixel is one texel of mip level 2. That needs 16 pages, and 18 ancestors besides the coarsest.
    for (const auto& [slots_per_side, level] : {std::pair(16, 2), std::pair(7, 3)}) {
        OffscreenRenderer offscreen(
            document.world(), {side, side},
            settings_with({{"far_distance", "4096"}, {"view_distance", "32"}, {"show", "albedo"}}), side,
            slots_per_side);
        offscreen.draw(
            offscreen.load(Camera{.view = {0, 400, 0, 0, -90}, .aspect = 1, .span = side * 4}, progress_));
        const Image drawn = offscreen.read_picture();
        const int step = 1 << level;
        const int width = side * 4 / step + 2;
        const std::vector<MapSample> samples =
            view.read({-2 * side - step, -2 * side - step, step, width, width});
        // Trees stand on the texture, and hide it.
        const std::vector<TreeOutline> trees =
            document.world().ground()->generator->sample_trees(Box{{}, {}}.grown(2 * side + 16)).value();
        const auto is_under_tree = [&](glm::vec2 block) {
            return std::ranges::any_of(trees, [&](const TreeOutline& tree) {
                return glm::distance(block - 2.0F * side, glm::vec2(tree.foot.x, tree.foot.z)) <
                       0.5F * static_cast<float>(tree.crown.size().x) + 3;
            });
        };
        int wrong = 0;
        for (int index = 0; index < side * side; ++index) {
            const glm::vec2 block = (glm::vec2(index % side, index / side) + 0.5F) * 4.0F;
            const glm::vec2 texel = block / static_cast<float>(step) + 0.5F;
            const auto green = [&](int x, int z) {
                return std::sqrt(
                           samples[(static_cast<int>(texel.y) + z) * width + static_cast<int>(texel.x) + x]
                               .colour.g) *
                       255;
            };
            const glm::vec2 weight = glm::fract(texel);
            const float expected = glm::mix(glm::mix(green(0, 0), green(1, 0), weight.x),
                                            glm::mix(green(0, 1), green(1, 1), weight.x), weight.y);
            const bool is_far = glm::distance(block, glm::vec2(2 * side)) > 110;
            wrong += is_far && std::abs(expected - static_cast<float>(drawn.pixels[index].green)) > 2.5F &&
                             !is_under_tree(block)
                         ? 1
                         : 0;
        }
        EXPECT_EQ(wrong, 0) << slots_per_side;
    }
}

}  // namespace
}  // namespace loam
