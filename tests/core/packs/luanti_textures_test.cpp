#include <fmt/format.h>

#include "core/packs/luanti/textures/texture_expression.h"
#include "tests/support/support.h"

namespace loam {
namespace {

/// `grid.png` has the reds 1 and 2 above 3 and 4.
Image evaluated_texture(std::string_view expression) {
    Image grid(2, 2);
    grid.pixels = {{1, 0, 0}, {2, 0, 0}, {3, 0, 0}, {4, 0, 0}};
    const std::string png = encode_png(grid);
    return luanti::evaluate_texture(
        expression, [&](std::string_view name) { return name == "grid.png" ? &png : nullptr; });
}

TEST(LuantiTextures, ModifiersMovePixels) {
    for (const auto& [expression, expected] : std::map<std::string, std::string>{
             {"grid.png^[transformR90", "24/13/"},
             {"grid.png^[transform3", "31/42/"},
             {"grid.png^[transformFX", "21/43/"},
             {"grid.png^[transformfy", "34/12/"},
             {"grid.png^[transformFXR90", "13/24/"},
             {"grid.png^[transformR90FX", "42/31/"},
             {"grid.png^[verticalframe:2:1^[transformR90", "4/3/"},
             {"grid.png^[sheet:2x2:1,0", "2/"},
             {"grid.png^[resize:4x1", "1122/"},
             {"[combine:3x2:-1,0=grid.png:1,1=grid.png\\^[transformFX", "200/421/"},
             {"[combine:2x1:0,0=([fill:1x1:#090000^[opacity:255)", "90/"},
             {"[fill:1x1:#090000^[lowpart:50:grid.png", "99/34/"},
             {"grid.png^[fill:1x1:1,0:#090000", "19/34/"},
             {"grid.png^[mask:[fill\\:1x1\\:#060000", "02/24/"},
             {"[fill:1x1:#090000^(grid.png^[makealpha:2,0,0)^blank.png", "19/34/"},
             {"grid.png^[crack:1:1^[unknown", "12/34/"}}) {
        const Image image = evaluated_texture(expression);
        std::string reds;
        for (std::size_t index = 0; index < image.pixels.size(); ++index) {
            reds += std::to_string(image.pixels[index].red) + ((index + 1) % image.width == 0 ? "/" : "");
        }
        EXPECT_EQ(reds, expected) << expression;
    }
}

TEST(LuantiTextures, ModifiersChangeColours) {
    for (const auto& [expression, expected] :
         std::map<std::string, std::string>{{"Teal#8", "00808088"},
                                            {"#f008^[noalpha", "ff0000ff"},
                                            {"red^[opacity:64", "ff000040"},
                                            {"red^[invert:rba", "0000ff00"},
                                            {"#f10101^[brighten", "f88080ff"},
                                            {"white^[multiply:#123456", "123456ff"},
                                            {"#800000^[screen:#808000", "c08000ff"},
                                            {"red^[colorize:blue:51", "cc0033ff"},
                                            {"#ff000080^[colorize:#0000ff80:alpha", "0000ff40"},
                                            {"red^([fill:1x1:#0000ff33)", "cc0033ff"},
                                            {"red^[hsl:120", "00ff00ff"},
                                            {"#336699^[hsl:0:-100", "666666ff"},
                                            {"#666^[colorizehsl:-120:100", "0000ccff"},
                                            {"#369^[contrast:0", "336699ff"},
                                            {"#369^[contrast:0:127", "ffffffff"},
                                            {"#666^[hardlight:[fill\\:1x1\\:#0f0", "00ff00ff"},
                                            {"#0f0^[overlay:[fill\\:1x1\\:#666", "00ff00ff"}}) {
        const Rgba pixel = evaluated_texture("[fill:1x1:" + expression).at(0, 0);
        EXPECT_EQ(fmt::format("{:02x}{:02x}{:02x}{:02x}", pixel.red, pixel.green, pixel.blue, pixel.alpha),
                  expected)
            << expression;
    }
}

TEST(LuantiTextures, RefusesWhatIsMalformedOrTooLarge) {
    std::string laborious = "[fill:1x1:red";
    for (int step = 0; step < 50'000; ++step) {
        laborious += "^[noalpha";
    }
    for (const auto& [expression, cause] : std::map<std::string, std::string>{
             {"absent.png", "is missing"},
             {"(grid.png", "not balanced"},
             {"[brighten", "nothing to modify"},
             {"grid.png^[multiply:reddish", "not a colour"},
             {"grid.png^[sheet:0x1:0,0", "no frames"},
             {"grid.png^[resize:16000x16000", "too large"},
             {"[combine:-1x4", "empty"},
             {"[png:iVBORw0KGgoAAAANSUhEUgAAQAAAAEAA", "16384x16384"},
             {std::string(99, '(') + "grid.png" + std::string(99, ')'), "nested"},
             {laborious, "too many modifiers"}}) {
        const std::string_view text = expression;
        EXPECT_THAT(error_from([&] { std::ignore = evaluated_texture(text); }), HasSubstr(cause));
    }
}

}  // namespace
}  // namespace loam
