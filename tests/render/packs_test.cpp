#include <fmt/format.h>

#include "core/edit/transaction.h"
#include "core/operations/registry.h"
#include "tests/render/gl_test.h"
#include "tests/support/test_pack.h"

namespace loam {
namespace {

/// Looks straight down on blocks at y = 0, with x to the right and z downward.
class PackPictures : public GlTest {
protected:
    static constexpr Rgba red{255, 0, 0};
    static constexpr Rgba blue{0, 0, 255};
    static constexpr int span = 8;

    PackPictures() { picture_size_ = {128, 128}; }

    Document& world() {
        if (!document_) {
            document_.emplace(make_spec("empty"), catalog_with_packs({pack_.write_zip(folder_)}));
        }
        return *document_;
    }

    static Camera overhead() {
        return {.view = {span / 2.0, 20, span / 2.0, 0, -90}, .aspect = 1, .span = span};
    }

    Image from_above(SettingValues values = {{"show", "albedo"}}, double seconds = 0, double hour = 12) {
        OffscreenRenderer offscreen(world().world(), picture_size_, settings_with(std::move(values)));
        Shot shot = offscreen.load(overhead(), progress_);
        shot.seconds = seconds;
        shot.hour = hour;
        offscreen.draw(shot);
        return offscreen.read_picture();
    }

    static Rgba at(const Image& image, double x, double z) {
        return image.at(static_cast<int>(x * image.width / span), static_cast<int>(z * image.height / span));
    }
    static bool is_red(Rgba colour) { return colour.red > 2 * colour.blue; }

    /// Red in its top left quarter.
    static Image marked(int size) {
        Image image(size, size, blue);
        for (int index = 0; index < size * size / 4; ++index) {
            image.at(index % (size / 2), index / (size / 2)) = red;
        }
        return image;
    }

    TempFolder folder_;
    TestPack pack_;
    std::optional<Document> document_;
};

TEST_F(PackPictures, CubesAndModelsTurnTheirTexturesWithTheirState) {
    pack_.cube("m:cube", marked(128));
    pack_.model(
        "m:block/slab",
        R"({"parent": "block/slab", "textures": {"top": "m:block/cube", "side": "#top", "bottom": "#top"}})");
    for (const char* name : {"cube", "slab"}) {
        pack_.block_state(fmt::format("m:{}", name),
                          fmt::format(R"({{"variants": {{"t=0": {{"model": "m:block/{0}"}},
            "t=1": {{"model": "m:block/{0}", "y": 90}}, "t=2": {{"model": "m:block/{0}", "y": 180}},
            "t=3": {{"model": "m:block/{0}", "y": 270}}}}}})",
                                      name));
    }
    for (int turn = 0; turn < 4; ++turn) {
        fill_with(world(), {{turn, 0, 0}, {turn, 0, 0}}, fmt::format("m:cube[t={}]", turn));
        fill_with(world(), {{turn, 0, 1}, {turn, 0, 1}}, fmt::format("m:slab[t={}]", turn));
    }
    const Image image = from_above();
    constexpr std::array<std::pair<double, double>, 4> clockwise{
        {{0.25, 0.25}, {0.75, 0.25}, {0.75, 0.75}, {0.25, 0.75}}};
    for (int index = 0; index < 32; ++index) {
        const int turn = index % 4;
        const int row = index / 16;
        const auto [x, z] = clockwise[index / 4 % 4];
        EXPECT_EQ(is_red(at(image, turn + x, row + z)), index / 4 % 4 == turn) << index;
    }
}

TEST_F(PackPictures, TheVariantsOfOneMergedQuadAreThoseThatTheMesherWouldChoose) {
    pack_.cube("m:red", Image(16, 16, red)).cube("m:blue", Image(16, 16, blue));
    pack_.block_state("m:mix",
                      R"({"variants": {"": [{"model": "m:block/red"}, {"model": "m:block/blue"}]}})");
    const Box floor{{0, 0, 0}, {span - 1, 0, span - 1}};
    fill_with(world(), floor, "m:mix");
    const Image image = from_above();
    const AppearancePtr mix = world().world().blocks().catalog()->appearance("m:mix");
    int reds = 0;
    for_each_voxel(floor, [&](VoxelPos pos) {
        reds += is_red(at(image, pos.x + 0.5, pos.z + 0.5)) ? 1 : 0;
        EXPECT_EQ(is_red(at(image, pos.x + 0.5, pos.z + 0.5)), mix->variant_at(local_index(pos)) == 0);
    });
    EXPECT_NEAR(reds, 32, 14);
}

TEST_F(PackPictures, ATexturePlaysWhileAnimationIsOn) {
    Image strip(16, 32, red);
    std::fill(strip.pixels.begin() + 256, strip.pixels.end(), blue);
    pack_.cube("m:blink", strip, R"({"animation": {"frametime": 20}})");
    fill_with(world(), {{0, 0, 0}, {7, 0, 7}}, "m:blink");
    EXPECT_TRUE(is_red(middle(from_above({{"show", "albedo"}, {"animation", "on"}}, 0.5))));
    EXPECT_FALSE(is_red(middle(from_above({{"show", "albedo"}, {"animation", "on"}}, 1.5))));
    EXPECT_TRUE(is_red(middle(from_above({{"show", "albedo"}, {"animation", "off"}}, 1.5))));
}

TEST_F(PackPictures, GrassTakesTheColourOfEachBiomeAndBlendsBetweenThem) {
    pack_.texture("minecraft:block/grass_block_top", Image(16, 16, white));
    fill_with(world(), {{0, 0, 0}, {7, 0, 7}}, "minecraft:grass_block");
    OperationArguments arguments(biome_operation());
    arguments.set("box", "4,-8,-8:20,8,20");
    arguments.set("biome", "minecraft:badlands");
    Transaction transaction(world(), "Biome");
    std::ignore = run_operation(arguments, transaction, progress_);
    transaction.commit();
    const Image image = from_above();
    const Rgba plains = at(image, 0.5, 4);
    const Rgba badlands = at(image, 7.5, 4);
    EXPECT_NEAR(plains.green, 0xbd, 8);
    EXPECT_NEAR(badlands.green, 0x81, 8);
    EXPECT_NEAR(at(image, 4, 4).green, (plains.green + badlands.green) / 2.0, 4);
}

TEST_F(PackPictures, AModelCastsTheShadowOfItsShape) {
    pack_.cube("m:floor", Image(16, 16, white));
    pack_.block(
        "m:post",
        R"({"textures": {"t": "m:block/floor"}, "elements": [{"from": [6, 0, 6], "to": [10, 16, 10], "faces": {
        "east": {"texture": "#t"}, "west": {"texture": "#t"}, "north": {"texture": "#t"}, "south": {"texture": "#t"}}}]})");
    fill_with(world(), {{-8, 0, -8}, {16, 0, 16}}, "m:floor");
    const SettingValues shadows{{"shadows", "2048"}, {"shadow_distance", "64"}};
    const Image bare = from_above(shadows, 0, 9);
    fill_with(world(), {{4, 1, 4}, {4, 2, 4}}, "m:post");
    const int of_post = count_differing(bare, from_above(shadows, 0, 9), 12);
    fill_with(world(), {{4, 1, 4}, {4, 2, 4}}, "m:floor");
    EXPECT_GT(of_post, 40);
    EXPECT_LT(of_post * 2, count_differing(bare, from_above(shadows, 0, 9), 12));
}

TEST_F(PackPictures, TheTextureArrayGrowsPastItsFirstSize) {
    constexpr int count = 3 * span * span;
    for (int index = 0; index < count; ++index) {
        pack_.cube(fmt::format("m:b{}", index), Image(16, 16, {static_cast<std::uint8_t>(index + 40), 0, 0}));
    }
    OffscreenRenderer offscreen(world().world(), picture_size_, settings_with({{"show", "albedo"}}));
    // The layers are built downward, so that the top one's textures are uploaded before the array grows.
    for (int index = 0; index < count; ++index) {
        const VoxelPos pos = {index % span, -index / (span * span), index / span % span};
        fill_with(world(), {pos, pos}, fmt::format("m:b{}", index));
        if ((index + 1) % (span * span) == 0) {
            offscreen.draw(offscreen.load(overhead(), progress_));
        }
    }
    const Image image = offscreen.read_picture();
    for (int index = 0; index < span * span; ++index) {
        const int row = index / span;
        EXPECT_NEAR(at(image, index % span + 0.5, row + 0.5).red, index + 40, 3) << index;
    }
}

}  // namespace
}  // namespace loam
