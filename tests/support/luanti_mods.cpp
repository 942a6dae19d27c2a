#include "tests/support/luanti_mods.h"

#include <numbers>

#include "core/base/bytes.h"
#include "core/blocks/block_catalog.h"

namespace loam {
namespace {

std::string b3d_chunk_bytes(std::string tag, const std::string& body) {
    put_little(tag, static_cast<std::uint32_t>(body.size()));
    return tag + body;
}

template <class Number>
std::string b3d_number_bytes(std::initializer_list<Number> numbers) {
    std::string bytes;
    for (const Number number : numbers) {
        put_little(bytes, number);
    }
    return bytes;
}

}  // namespace

LuantiGameFolder::LuantiGameFolder() {
    sources.packs = {folder.write("game/game.conf", "").parent_path()};
    for (std::uint8_t index = 0; index < 6; ++index) {
        folder.write("game/mods/test/textures/" + std::to_string(index) + ".png",
                     encode_png(Image(2, 2, {index, 0, 0})));
    }
}

void LuantiGameFolder::add_mod(const std::string& name, const std::string& script) const {
    // On one line, so that errors name the lines of `script`.
    const std::string prelude =
        "local function node(name, definition) definition = definition or {} "
        "definition.tiles = definition.tiles or {'0.png', '1.png', '2.png', '3.png', '4.png', '5.png'} "
        "core.register_node(core.get_current_modname() .. ':' .. name, definition) end ";
    folder.write("game/mods/" + name + "/init.lua", prelude + script);
}

PackPtr LuantiGameFolder::load(const std::string& script) {
    add_mod("test", script);
    return load();
}

PackPtr LuantiGameFolder::load() {
    notices.clear();
    return load_luanti_pack(sources, notices);
}

AppearancePtr appearance_in(const PackPtr& pack, std::string_view name) {
    return pack->appearance(name, *BlockCatalog::built_in());
}

std::string sample_b3d() {
    constexpr float half_root = std::numbers::sqrt2_v<float> / 2;
    const std::string vertices =
        b3d_number_bytes({0, 1, 2}) + b3d_number_bytes<float>({0, 0, 0, 0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 1, 1});
    const std::string mesh = b3d_number_bytes({-1}) + b3d_chunk_bytes("VRTS", vertices) +
                             b3d_chunk_bytes("TRIS", b3d_number_bytes({-1, 0, 1, 2}));
    const std::string node = std::string("root") + '\0' +
                             b3d_number_bytes<float>({0, 1, 0, 1, 1, 1, half_root, 0, half_root, 0}) +
                             b3d_chunk_bytes("MESH", mesh);
    return b3d_chunk_bytes("BB3D", b3d_number_bytes({1}) + b3d_chunk_bytes("NODE", node));
}

}  // namespace loam
