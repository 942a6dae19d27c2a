#include <fmt/format.h>

#include <glm/glm.hpp>

#include "core/blocks/java_catalog.h"
#include "tests/support/java_states.h"
#include "tests/support/test_pack.h"

namespace loam {
namespace {

constexpr Rgba pack_red{200, 10, 10};
constexpr Rgba pack_blue{10, 10, 200};

class JavaModels : public testing::Test {
protected:
    JavaModels() {
        pack_.texture("m:block/red", Image(16, 16, pack_red))
            .texture("m:block/blue", Image(16, 16, pack_blue));
    }

    AppearancePtr baked(std::string_view state) {
        return catalog_with_packs({pack_.write_zip(folder_)})->appearance(state);
    }

    /// The quads of one element whose texture `t` is red. `use` adds to its entry in the block state file.
    std::vector<ModelQuad> element(const std::string& json, const std::string& use = "") {
        pack_.model("m:block/x", R"({"textures": {"t": "m:block/red"}, "elements": [)" + json + "]}");
        pack_.block_state("m:x", R"({"variants": {"": {"model": "m:block/x")" + use + "}}}");
        return baked("m:x")->quads;
    }

    /// Both in sixteenths. Nothing if the quad has no such corner.
    static std::optional<glm::ivec2> uv_at(const ModelQuad& quad, glm::vec3 corner) {
        for (std::size_t index = 0; index < 4; ++index) {
            if (glm::distance(quad.corners[index] * 16.0F, corner) < 0.01F) {
                return glm::ivec2(glm::round(quad.uvs[index] * 16.0F));
            }
        }
        return std::nullopt;
    }

    TempFolder folder_;
    TestPack pack_;
};

TEST_F(JavaModels, AFaceWithoutUvShowsWhatACubeWouldThere) {
    const auto face = [&](const std::string& side) {
        return element(R"({"from": [1, 2, 3], "to": [5, 7, 9], "faces": {")" + side +
                       R"(": {"texture": "#t"}}})")
            .at(0);
    };
    EXPECT_EQ(uv_at(face("up"), {1, 7, 3}), glm::ivec2(1, 3));
    EXPECT_EQ(uv_at(face("down"), {1, 2, 9}), glm::ivec2(1, 7));
    EXPECT_EQ(uv_at(face("north"), {5, 7, 3}), glm::ivec2(11, 9));
    EXPECT_EQ(uv_at(face("south"), {5, 2, 9}), glm::ivec2(5, 14));
    EXPECT_EQ(uv_at(face("west"), {1, 7, 3}), glm::ivec2(3, 9));
    EXPECT_EQ(uv_at(face("east"), {5, 7, 9}), glm::ivec2(7, 9));
    EXPECT_EQ(face("east").normal, glm::vec3(1, 0, 0));
}

TEST_F(JavaModels, AFaceTurnsItsTextureClockwise) {
    const ModelQuad quad = element(R"({"from": [0, 0, 0], "to": [8, 8, 8],
        "faces": {"south": {"texture": "#t", "uv": [1, 2, 3, 4], "rotation": 90}}})")
                               .at(0);
    EXPECT_EQ(uv_at(quad, {8, 8, 8}), glm::ivec2(1, 2));
    EXPECT_EQ(uv_at(quad, {0, 0, 8}), glm::ivec2(3, 4));
}

TEST_F(JavaModels, AnElementTurnsAboutItsOriginAndRescales) {
    const auto plane = [&](const std::string& rotation) {
        return element(R"({"from": [0, 0, 8], "to": [16, 16, 8], "faces": {"south": {"texture": "#t"}},
            "rotation": {"origin": [8, 8, 8], )" +
                       rotation + "}}")
            .at(0);
    };
    EXPECT_TRUE(uv_at(plane(R"("axis": "y", "angle": 45, "rescale": true)"), {16, 16, 0}));
    EXPECT_TRUE(uv_at(plane(R"("axis": "y", "angle": 45)"), {8 + 5.657F, 16, 8 - 5.657F}));
    EXPECT_TRUE(plane(R"("axis": "y", "angle": 22.5)").is_slanted());
    // About x first, which takes south to down, and that stays under a turn about y.
    EXPECT_EQ(plane(R"("x": 90, "y": 90)").facing, Facing::neg_y);
}

TEST_F(JavaModels, AStateTurnsItsModelAndItsCullfaces) {
    const std::string plate =
        R"({"from": [0, 0, 0], "to": [16, 16, 2], "faces": {"north": {"texture": "#t", "cullface": "north"}}})";
    EXPECT_EQ(element(plate, R"(, "y": 90)").at(0).cullface, Facing::pos_x);
    EXPECT_EQ(element(plate, R"(, "x": 90)").at(0).cullface, Facing::neg_y);
    EXPECT_EQ(element(plate, R"(, "x": 270, "y": 90)").at(0).facing, Facing::pos_y);
}

TEST_F(JavaModels, AnOverhangingFaceIsHiddenOnlyByAFullSide) {
    EXPECT_TRUE(
        element(
            R"({"from": [0, 16, 0], "to": [16, 24, 16], "faces": {"north": {"texture": "#t", "cullface": "north"}}})")
            .at(0)
            .border.all());
}

TEST_F(JavaModels, UvlockGivesEveryTurnTheCoordinatesOfAnUnturnedCube) {
    const std::string box =
        R"({"from": [1, 2, 3], "to": [5, 7, 9], "faces": {"up": {"texture": "#t"}, "down": {"texture": "#t"},
        "north": {"texture": "#t"}, "west": {"texture": "#t"}}})";
    for (int turn = 0; turn < 16; ++turn) {
        for (const ModelQuad& quad : element(
                 box, fmt::format(R"(, "x": {}, "y": {}, "uvlock": true)", turn / 4 * 90, turn % 4 * 90))) {
            const glm::vec3 at = quad.corners[0] * 16.0F;
            const std::array<glm::vec2, 6> expected{{{at.z, 16 - at.y},
                                                     {16 - at.z, 16 - at.y},
                                                     {at.x, 16 - at.z},
                                                     {at.x, at.z},
                                                     {16 - at.x, 16 - at.y},
                                                     {at.x, 16 - at.y}}};
            EXPECT_EQ(uv_at(quad, at), glm::ivec2(glm::round(expected[index_of(quad.facing)]))) << turn;
        }
    }
}

TEST_F(JavaModels, TextureVariablesAndElementsAreInherited) {
    pack_.model("m:block/base",
                R"({"parent": "block/cube_column", "textures": {"end": "#wood", "side": "m:block/red"}})");
    pack_.block("m:log", R"({"parent": "m:block/base", "textures": {"wood": {"sprite": "m:block/blue"}}})");
    const AppearancePtr log = baked("m:log");
    ASSERT_TRUE(log->traits.solid());
    EXPECT_FALSE(log->traits.has_model);
    EXPECT_EQ(log->cubes.at(0)[index_of(Facing::pos_y)].texture->mean, pack_blue);
    EXPECT_EQ(log->cubes.at(0)[index_of(Facing::pos_x)].texture->mean, pack_red);
}

TEST_F(JavaModels, EveryPartWhoseConditionHoldsIsDrawn) {
    pack_.model(
        "m:block/part",
        R"({"elements": [{"from": [0, 0, 0], "to": [1, 1, 1], "faces": {"up": {"texture": "#t"}}}]})");
    pack_.block_state("m:pipe", R"({"multipart": [
        {"apply": {"model": "m:block/part"}},
        {"when": {"a": "1|2", "b": true}, "apply": {"model": "m:block/part", "y": 90}},
        {"when": {"OR": [{"a": 0}, {"b": "false"}]}, "apply": {"model": "m:block/part", "y": 180}},
        {"when": {"AND": [{"a": "!2"}, {"b": "true"}]}, "apply": {"model": "m:block/part", "y": 270}}]})");
    for (int a = 0; a < 3; ++a) {
        for (const bool b : {false, true}) {
            const int expected = 1 + (a > 0 && b ? 1 : 0) + (a == 0 || !b ? 1 : 0) + (a != 2 && b ? 1 : 0);
            EXPECT_EQ(baked(fmt::format("m:pipe[a={},b={}]", a, b))->quads.size(), expected) << a << b;
        }
    }
}

TEST_F(JavaModels, VariantsOccurAsOftenAsTheirWeightsAndStayCubes) {
    pack_.cube("m:red", Image(16, 16, pack_red)).cube("m:blue", Image(16, 16, pack_blue));
    pack_.block_state(
        "m:mix", R"({"variants": {"": [{"model": "m:block/red", "weight": 3}, {"model": "m:block/blue"}]}})");
    const AppearancePtr mix = baked("m:mix");
    EXPECT_TRUE(mix->traits.solid());
    int red = 0;
    for (int index = 0; index < section_volume; ++index) {
        red += mix->cubes.at(mix->variant_at(index))[0].texture->mean == pack_red ? 1 : 0;
    }
    EXPECT_NEAR(1.0 * red / section_volume, 0.75, 0.02);
}

TEST_F(JavaModels, AlphaDecidesTheMaterial) {
    Image holes(16, 16, pack_red);
    holes.at(3, 3).alpha = 0;
    pack_.cube("m:grate", holes).cube("m:jelly", Image(16, 16, {0, 200, 0, 120}));
    pack_.block(
        "m:forced",
        R"({"parent": "block/cube_all", "textures": {"all": {"sprite": "m:block/grate", "force_translucent": true}}})");
    pack_.texture("minecraft:block/stone", holes);
    EXPECT_EQ(baked("m:grate")->traits.material, Material::cutout);
    EXPECT_EQ(baked("m:jelly")->traits.material, Material::transparent);
    EXPECT_EQ(baked("m:forced")->traits.material, Material::transparent);
    EXPECT_TRUE(baked("minecraft:stone")->traits.solid());
}

TEST_F(JavaModels, AnAnimationPlaysItsFramesForTheirTimes) {
    Image strip(8, 16, pack_red);
    std::fill(strip.pixels.begin() + 64, strip.pixels.end(), pack_blue);
    pack_.cube("m:blink", strip,
               R"({"animation": {"frametime": 10, "frames": [1, {"index": 0, "time": 20}, 7]}})");
    pack_.cube("m:fade", strip, R"({"animation": {"frametime": 20, "interpolate": true}})");
    const auto colour = [&](std::string_view block, double seconds) {
        const TexturePtr texture = baked(block)->cubes.at(0)[0].texture;
        return image_at(*texture, phase_at(*texture, seconds)).at(7, 7);
    };
    EXPECT_EQ(colour("m:blink", 0.4), pack_blue);
    EXPECT_EQ(colour("m:blink", 1.4), pack_red);
    EXPECT_EQ(colour("m:blink", 1.6), pack_blue);
    EXPECT_NEAR(colour("m:fade", 0.5).red, 105, 2);
}

TEST_F(JavaModels, APackOfTexturesAloneDressesLoamsShapes) {
    pack_.texture("minecraft:block/oak_planks", Image(256, 256, pack_blue));
    const AppearancePtr stairs = baked("minecraft:oak_stairs[facing=east]");
    ASSERT_FALSE(stairs->quads.empty());
    for (const ModelQuad& quad : stairs->quads) {
        EXPECT_EQ(quad.texture->image(), Image(256, 256, pack_blue));
    }
    EXPECT_TRUE(stairs->covered[index_of(Facing::pos_x)].all());
    EXPECT_EQ(stairs->covered[index_of(Facing::neg_x)].count(), 128);
}

TEST_F(JavaModels, GrassTakesItsBiomesColourFromThePacksColourMap) {
    Image map(256, 256, pack_red);
    map.at(0, 255) = pack_blue;
    pack_.texture("minecraft:colormap/grass", map);
    const CatalogPtr catalog = catalog_with_packs({pack_.write_zip(folder_)});
    const AppearancePtr grass = catalog->appearance("minecraft:grass_block");
    EXPECT_TRUE(grass->traits.solid() && !grass->traits.has_model);
    EXPECT_EQ(grass->colour_of(Tint::grass, catalog->biome_colours("minecraft:desert")), pack_blue);
    EXPECT_EQ(grass->colour_of(Tint::grass, catalog->biome_colours("minecraft:desert_hills")), pack_blue);
    EXPECT_EQ(grass->colour_of(Tint::grass, catalog->biome_colours("minecraft:forest")), pack_red);
    EXPECT_EQ(grass->colour_of(Tint::water, catalog->biome_colours("minecraft:swamp")),
              (Rgba{0x61, 0x7b, 0x64}));
    // The overlay is tinted, and the soil below it is not.
    const CubeFace& side = grass->cubes.at(0)[index_of(Facing::pos_x)];
    EXPECT_EQ(tinted_face(side, {0, 0, 0}).at(8, 0), (Rgba{0, 0, 0}));
    EXPECT_EQ(tinted_face(side, {0, 0, 0}).at(8, 15), side.texture->image().at(8, 15));
}

TEST(JavaStandIns, EveryBlockHasAModelWithDrawnTexturesAndTheGamesLight) {
    const CatalogPtr catalog = catalog_with_packs();
    for (const java::Block& block : java::blocks()) {
        const std::vector<std::string> states = states_of(block);
        for (const std::string& state : {states.front(), states.back()}) {
            const AppearancePtr model = catalog->appearance(state);
            if (block.name.ends_with("air") || block.name == "moving_piston") {
                continue;
            }
            for (const ModelQuad& quad : model->quads) {
                EXPECT_NE(quad.texture->name, "") << state;
            }
            EXPECT_TRUE(model->cubes.empty() || !model->cubes[0][0].texture->name.empty()) << state;
        }
        if (!block.name.ends_with("air") && block.name != "moving_piston" &&
            block.until > java::newest_version()) {
            const AppearancePtr model = catalog->appearance(java::full_name(block.name));
            EXPECT_NE(model->traits.material, Material::none) << block.name;
            EXPECT_FALSE(model->boxes.empty()) << block.name;
        }
    }
    const auto light = [&](std::string_view state) {
        return std::ranges::max(catalog->appearance(state)->traits.emission);
    };
    EXPECT_EQ(light("minecraft:torch"), 14);
    EXPECT_EQ(light("minecraft:furnace[lit=true]"), 13);
    EXPECT_EQ(light("minecraft:redstone_torch[lit=false]"), 0);
    EXPECT_EQ(light("minecraft:red_candle[candles=3,lit=true]"), 9);
}

}  // namespace
}  // namespace loam
