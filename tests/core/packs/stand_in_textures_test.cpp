#include <gtest/gtest.h>

#include "core/base/error.h"
#include "core/packs/stand_ins/stand_ins.h"
#include "core/packs/stand_ins/texture_colour.h"
#include "core/packs/stand_ins/texture_painter.h"

namespace loam::java {
namespace {

Image drawn_block_texture(const std::string& name) {
    return stand_in_texture("minecraft:block/" + name).value();
}

Rgba drawn_mean_colour(const std::string& name) {
    return average(drawn_block_texture(name), 0, 0, 16, {});
}

template <class Predicate>
std::ptrdiff_t count_drawn_pixels(const std::string& name, Predicate predicate) {
    return std::ranges::count_if(drawn_block_texture(name).pixels, predicate);
}

Image paint_test_recipe(std::string_view text) {
    return drawing::paint_recipe(drawing::parse_recipes({text}), "test").value();
}

TEST(StandInTextures, EveryRecipeDrawsSomething) {
    const drawing::RecipeBook& book = drawing::built_in_recipes();
    EXPECT_GT(book.by_name.size(), 1200U);
    for (const auto& [name, recipe] : book.by_name) {
        const Image image = drawing::paint_recipe(book, name).value();
        const bool visible = std::ranges::any_of(image.pixels, [](Rgba pixel) { return pixel.alpha > 0; });
        EXPECT_EQ(visible, name != "redstone_dust_overlay") << name;
        EXPECT_TRUE(name.starts_with("entity/") || (image.width == 16 && image.height == 16)) << name;
    }
    for (const auto& [glob, recipe] : book.by_glob) {
        EXPECT_TRUE(drawing::paint_recipe(book, glob)) << glob;
    }
}

TEST(StandInTextures, DyesAndWoodsHaveTheirColours) {
    for (const std::string family : {"_wool", "_concrete", "_stained_glass", "_candle", "_shulker_box"}) {
        const Rgba red = drawn_mean_colour("red" + family);
        const Rgba blue = drawn_mean_colour("blue" + family);
        EXPECT_GT(red.red, 2 * red.blue) << family;
        EXPECT_GT(blue.blue, 2 * blue.red) << family;
    }
    float lighter = 255;
    for (const std::string wood : {"pale_oak", "birch", "oak", "spruce", "dark_oak"}) {
        const float luma = drawing::luma_of(drawn_mean_colour(wood + "_planks"));
        EXPECT_LT(luma, lighter - 20) << wood;
        lighter = luma;
    }
}

TEST(StandInTextures, TintedOnesAreGrey) {
    for (const char* name :
         {"grass_block_top", "grass_block_side_overlay", "short_grass", "tall_grass_bottom", "fern", "bush",
          "oak_leaves", "spruce_leaves", "vine", "lily_pad", "melon_stem", "redstone_dust_dot",
          "redstone_dust_line0", "leaf_litter"}) {
        const auto coloured = [](Rgba pixel) {
            return pixel.red != pixel.green || pixel.green != pixel.blue;
        };
        EXPECT_EQ(count_drawn_pixels(name, coloured), 0) << name;
        EXPECT_GT(drawn_mean_colour(name).red, 110) << name;
    }
}

TEST(StandInTextures, StonesAreOpaquePlantsCutOutAndGlassTranslucent) {
    const auto clear = [](Rgba pixel) { return pixel.alpha == 0; };
    const auto opaque = [](Rgba pixel) { return pixel.alpha == 255; };
    for (const char* name :
         {"stone", "cracked_stone_bricks", "diamond_ore", "suspicious_sand_2", "oak_log"}) {
        EXPECT_EQ(count_drawn_pixels(name, opaque), 256) << name;
    }
    for (const char* name : {"poppy", "oak_leaves", "wheat_stage3", "copper_grate", "rail", "ladder"}) {
        EXPECT_GT(count_drawn_pixels(name, clear), 20) << name;
        EXPECT_EQ(count_drawn_pixels(name, clear) + count_drawn_pixels(name, opaque), 256) << name;
    }
    for (const char* name : {"red_stained_glass", "ice", "slime_block", "water_still", "nether_portal"}) {
        EXPECT_EQ(count_drawn_pixels(name, clear) + count_drawn_pixels(name, opaque), 0) << name;
    }
}

TEST(StandInTextures, OnlyLitOnesAreBrightEnoughToGlow) {
    const auto bright = [](Rgba pixel) { return std::max({pixel.red, pixel.green, pixel.blue}) > 230; };
    for (const auto& [off, on] : {std::pair("furnace_front", "furnace_front_on"),
                                  {"redstone_lamp", "redstone_lamp_on"},
                                  {"copper_bulb", "copper_bulb_lit"},
                                  {"redstone_torch_off", "redstone_torch"},
                                  {"carved_pumpkin", "jack_o_lantern"}}) {
        EXPECT_EQ(count_drawn_pixels(off, bright), 0) << off;
        EXPECT_GT(count_drawn_pixels(on, bright), 3) << on;
    }
}

TEST(StandInTextures, FollowTheLayoutThatModelsSample) {
    const Image torch = drawn_block_texture("torch");
    for (int y = 0; y < 16; ++y) {
        for (int x = 0; x < 16; ++x) {
            EXPECT_EQ(torch.at(x, y).alpha > 0, (x == 7 || x == 8) && y >= 6) << x << ' ' << y;
        }
    }
    EXPECT_EQ(stand_in_texture("minecraft:entity/chest/normal_left").value().height, 64);
    EXPECT_EQ(stand_in_texture("minecraft:entity/signs/hanging/oak").value().height, 32);
}

TEST(StandInTextures, CropsGrow) {
    std::ptrdiff_t smaller = 0;
    for (int stage = 0; stage < 8; ++stage) {
        const std::ptrdiff_t size = count_drawn_pixels("wheat_stage" + std::to_string(stage),
                                                       [](Rgba pixel) { return pixel.alpha > 0; });
        EXPECT_GT(size, smaller) << stage;
        smaller = size;
    }
}

TEST(StandInTextures, ModsGetTheFamilyThatTheNameSuggests) {
    const Image maple = stand_in_texture("mod:block/wood/maple_planks").value();
    EXPECT_EQ(maple, stand_in_texture("mod:block/maple_planks"));
    EXPECT_NE(maple, stand_in_texture("mod:block/willow_planks"));
    EXPECT_EQ(stand_in_texture("mod:block/soft_light_blue_wool"), drawn_block_texture("light_blue_wool"));
    for (const char* id :
         {"mod:block/gizmo", "mod:item/maple_planks", "mod:entity/big_stone", "block/", ""}) {
        EXPECT_FALSE(stand_in_texture(id)) << id;
    }
}

TEST(StandInTextures, RenamesGoBothWays) {
    for (const auto& [newer, older] : {std::pair("block/short_grass", "block/grass"),
                                       {"block/dirt_path_top", "block/grass_path_top"},
                                       {"block/iron_chain", "block/chain"},
                                       {"entity/banner/banner_base", "entity/banner_base"},
                                       {"block/red_wool", "blocks/wool_colored_red"},
                                       {"block/light_gray_wool", "blocks/wool_colored_silver"},
                                       {"block/oak_log_top", "blocks/log_oak_top"},
                                       {"block/dark_oak_planks", "blocks/planks_big_oak"},
                                       {"block/stone", "blocks/stone"}}) {
        const std::string new_id = std::string("minecraft:") + newer;
        const std::string old_id = std::string("minecraft:") + older;
        EXPECT_EQ(other_texture_ids(new_id).at(0), old_id);
        EXPECT_EQ(other_texture_ids(old_id).at(0), new_id);
        EXPECT_EQ(stand_in_texture(old_id).value(), stand_in_texture(new_id).value()) << old_id;
    }
    EXPECT_TRUE(other_texture_ids("mod:block/grass").empty());
}

TEST(TextureRecipes, PartsDrawWithinTheirAreas) {
    const Image image = paint_test_recipe(
        "part corner colour: fill $colour @-1,-1\n"
        "test: size 4 2; corner ff0000 @0,0,2,2*2,2,0\n"
        "    if other fill 00ff00");
    Image expected(4, 2, drawing::no_paint);
    expected.at(1, 1) = {255, 0, 0};
    expected.at(3, 1) = {255, 0, 0};
    EXPECT_EQ(image, expected);
}

TEST(TextureRecipes, MistakesAreErrors) {
    for (const char* text : {"test", "<none>: clear", "test: smudge", "test: fill red", "test: fill $none",
                             "test: like test", "test: clear @a", "sprite ragged: 33 3"}) {
        EXPECT_THROW(paint_test_recipe(text), Error) << text;
    }
}

}  // namespace
}  // namespace loam::java
