#include <atomic>

#include "core/blocks/block_icon.h"
#include "core/blocks/model_baker.h"
#include "core/packs/java/pack_texture.h"
#include "core/packs/luanti/meshes/node_mesh.h"
#include "core/packs/luanti/textures/texture_expression.h"
#include "core/packs/model/model_quads.h"
#include "tests/support/luanti_mods.h"
#include "tests/support/parsers.h"
#include "tests/support/support.h"

namespace loam {
namespace {

/// Any of the JSON files of a resource pack. A model is baked too.
void fuzz_pack_file(std::string_view json) {
    const auto bake = [&] {
        const java::ModelFile file = java::parse_model_file(json);
        const std::vector<java::ModelElement> elements =
            file.elements ? *file.elements : throw Error("it has no elements");
        const TexturePtr texture = make_texture("", Image(3, 2, {0, 0, 0, 9}));
        ModelSource source{.variants = {{}}};
        const java::ModelUse use{.rotation = {90, 180, 0}, .uvlock = true};
        java::add_model_quads(
            elements, use, [&](const java::ModelFace&, ModelQuad& quad) { quad.texture = texture; },
            source.variants[0].quads);
        java::add_model_boxes(elements, use, source.boxes);
        std::ignore = draw_block_icon(*bake_model(source), {}, 2);
    };
    const auto choose = [&] {
        const java::BlockStateFile file = java::parse_block_state_file(json);
        std::ignore = file.properties();
        if (const auto cases = file.cases_for("mod:block[a=1,b=true]")) {
            std::ignore = java::combine_choices(*cases);
        }
    };
    const auto animate = [&] {
        if (!java::parse_animation_file(json)) {
            throw Error("it has no animation");
        }
        std::atomic<std::int64_t> budget = 100;
        const TexturePtr texture = java::PackTexture("", encode_png(Image(4, 8)), json, budget).get();
        std::ignore = image_at(*texture, phase_at(*texture, 1.5));
    };
    const auto label = [&] {
        if (java::parse_block_labels(json).empty()) {
            throw Error("it has no labels");
        }
    };
    read_any({bake, choose, animate, label});
}

ParserSamples pack_file_samples() {
    return {
        R"({"parent": "block/block", "textures": {"a": "#b", "b": {"sprite": "m:c"}}, "elements": [{"from": [0, 1, 2],
                "to": [16, 9, 8], "rotation": {"origin": [8, 8, 8], "axis": "y", "angle": 45, "rescale": true},
                "faces": {"up": {"texture": "#a", "uv": [0, 0, 8, 8], "rotation": 90, "cullface": "up", "tintindex": 0}}}]})",
        R"({"variants": {"a=1": [{"model": "x", "weight": 3}, {"model": "y", "y": 90, "uvlock": true}]},
                "multipart": [{"when": {"OR": [{"a": "1|2"}, {"b": "!true"}]}, "apply": {"model": "z"}}]})",
        R"({"animation": {"frametime": 2, "interpolate": true, "width": 2, "frames": [1, {"index": 0, "time": 40}]}})",
        R"({"block.mod.lamp": "Lamp", "item.mod.key": "Key"})"};
}

void fuzz_luanti_obj(std::string_view bytes) {
    std::ignore = luanti::read_obj_mesh(bytes).is_watertight();
}

ParserSamples luanti_obj_samples() {
    return {"v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvt 0 1\ng a\nusemtl b\nf 1/1 2/1/1 3//1 -1\n"};
}

void fuzz_luanti_b3d(std::string_view bytes) {
    std::ignore = luanti::read_b3d_mesh(bytes).is_watertight();
}

void fuzz_luanti_texture(std::string_view text) {
    static const std::string png = encode_png(Image(4, 2, {9, 9, 9}));
    std::ignore = luanti::evaluate_texture(text, [](std::string_view) { return &png; });
}

ParserSamples luanti_texture_samples() {
    return {R"([combine:8x8:1,-1=a.png\^[transformFXR90^(b.png^[colorize:red#8:9)^[sheet:2x2:1,0)",
            "a.png^[lowpart:25:b.png^[mask:c.png^[resize:3x5^[verticalframe:2:1^[hsl:9:9^[fill:1x1:0,0:#123"};
}

}  // namespace

std::vector<Parser> with_pack_parsers(std::vector<Parser> parsers) {
    parsers.insert(parsers.end(),
                   {{"luanti_obj", fuzz_luanti_obj, luanti_obj_samples},
                    {"luanti_b3d", fuzz_luanti_b3d, [] { return ParserSamples{sample_b3d()}; }},
                    {"luanti_texture", fuzz_luanti_texture, luanti_texture_samples},
                    {"pack", fuzz_pack_file, pack_file_samples}});
    return parsers;
}

}  // namespace loam
