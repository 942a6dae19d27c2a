#include "core/text/lettering.h"

#include "core/text/pixel_font.h"
#include "core/text/utf8.h"
#include "core/view/camera.h"
#include "tests/support/region_voxels.h"
#include "tests/support/support.h"

namespace loam {
namespace {

Region lettering_of(std::string_view text, const SettingValues& values = {}, TextPose pose = {}) {
    return set_text(text, Settings(lettering_options(), values), pose);
}

Box lettering_bounds(std::string_view text, const SettingValues& values) {
    Progress progress;
    return tight_bounds(lettering_of(text, values), progress);
}

/// The voxels on the screen of a camera, from the corner of the box around them.
std::set<VoxelPos> as_seen(const Region& region, double yaw, double pitch) {
    const Camera camera{.view = {.yaw = yaw, .pitch = pitch}};
    std::set<VoxelPos> seen;
    Box bounds;
    for (const VoxelPos pos : voxel_set_of(region)) {
        const Vector at = to_vector(pos);
        const VoxelPos pixel =
            voxel_at(Vector(glm::dot(at, camera.right()), glm::dot(at, camera.up()), 0) + 0.5);
        seen.insert(pixel);
        bounds = bounds.merged({pixel, pixel});
    }
    return moved_voxel_set(seen, {.shift = -bounds.min});
}

TEST(Lettering, ReadsTheSameFromEverySideAndInEveryMirror) {
    const std::set<VoxelPos> ell =
        voxel_set_of(Region(Box{{0, 0, 0}, {0, 6, 0}}) | Box{{0, 0, 0}, {4, 0, 0}});
    for (int surface = 0; surface < 3; ++surface) {
        for (int side = 0; side < 4; ++side) {
            const TextPose pose{static_cast<TextPose::Surface>(surface), text_facings[side]};
            const double pitch = std::array{0, -90, 90}[surface];
            const Region letters = lettering_of("L", {{"depth", "3"}}, pose);
            EXPECT_EQ(as_seen(letters, 180 + 90 * side, pitch), ell) << surface << ' ' << side;
            for (const int axis : {0, 2}) {
                const GridTransform mirror{Orientation::mirror(axis), unit_along(axis) * 31};
                const Region image = letters.moved(readable_image(letters.bounds(), pose, mirror));
                EXPECT_EQ(image.bounds(), mirror(letters.bounds()));
                EXPECT_EQ(as_seen(image, 90 * side + (axis == axis_of(pose.facing) ? 0 : 180), pitch), ell);
            }
        }
    }
}

TEST(Lettering, ThePixelFontHasDifferentLettersThatScaleExactly) {
    std::u32string characters =
        decode_utf8("ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞßàáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿŁłŠšŽžŐőĄąŒœ€");
    for (char32_t character = '!'; character <= '~'; ++character) {
        characters += character;
    }
    std::set<std::tuple<int, int, std::vector<std::uint8_t>>> pictures;
    for (const char32_t character : characters) {
        SCOPED_TRACE(describe_character(character));
        const Glyph small = open_pixel_font(7)->glyph(character).value();
        const Glyph large = open_pixel_font(21)->glyph(character).value();
        EXPECT_TRUE(pictures.emplace(small.top, small.width, small.ink).second);
        ASSERT_EQ(large.ink.size(), 9 * small.ink.size());
        for (int index = 0; index < std::ssize(large.ink); ++index) {
            ASSERT_EQ(large.ink[index] != 0, small.has_ink(index % large.width / 3, index / large.width / 3));
        }
    }
}

TEST(Lettering, OptionsPlaceTheLines) {
    EXPECT_EQ(lettering_bounds("HH", {}), (Box{{0, 0, 0}, {10, 6, 0}}));
    EXPECT_EQ(lettering_bounds("HH", {{"align", "centre"}, {"depth", "2"}}), (Box{{-5, 0, 0}, {5, 6, 1}}));
    EXPECT_EQ(lettering_bounds("HH", {{"align", "right"}, {"spacing", "2"}, {"depth", "2"}, {"inset", "on"}}),
              (Box{{-12, 0, -1}, {0, 6, 0}}));
    EXPECT_EQ(lettering_bounds("H\r\nH", {{"line_spacing", "-2"}}), (Box{{0, 0, 0}, {4, 16, 0}}));
}

TEST(Lettering, AnInstalledFontHasCapitalsOfTheSize) {
    for (const char* font : {"DejaVu Sans", "dejavu serif bold"}) {
        const Box bounds = lettering_bounds("H", {{"font", font}, {"size", "30"}});
        EXPECT_EQ(bounds.min, VoxelPos{});
        EXPECT_NEAR(bounds.size().y, 30, 1);
        EXPECT_FALSE(lettering_bounds("Жλ", {{"font", font}}).empty());
    }
}

TEST(Lettering, BadInputIsRefusedWithItsCause) {
    const auto refusal = [](std::string_view text, const std::string& font = "pixel") {
        return error_from([&] { std::ignore = lettering_of(text, {{"font", font}}); });
    };
    EXPECT_THAT(refusal("aЖ"), HasSubstr("has no \"Ж\" (U+0416)"));
    EXPECT_THAT(refusal("漢", "DejaVu Sans"), HasSubstr("has no \"漢\" (U+6F22)"));
    EXPECT_THAT(refusal("a\tb"), HasSubstr("has no U+0009"));
    EXPECT_THAT(refusal(" \n"), HasSubstr("empty"));
    EXPECT_THAT(refusal(std::string(2001, 'a')), HasSubstr("limit"));
    for (const char* bytes : {"a\xff", "a\xc3", "a\xc0\x80", "a\xed\xa0\x80", "a\x80"}) {
        EXPECT_THAT(refusal(bytes), HasSubstr("not UTF-8 at byte 2"));
    }
    EXPECT_THAT(refusal("a", "No Such Font"), HasSubstr("neither a font file nor an installed font"));
    const TempFolder folder;
    EXPECT_THAT(refusal("a", folder.write("a.ttf", "words")),
                HasSubstr("a.ttf: it cannot be read as a font"));
}

}  // namespace
}  // namespace loam
