#include "core/blocks/icon_model.h"

#include "core/blocks/block_icon.h"
#include "core/blocks/block_name.h"
#include "core/blocks/luanti_node.h"

namespace loam {
namespace {

bool has_value(const BlockEntry& entry, const std::string& key, std::string_view value) {
    const auto found = entry.properties.find(key);
    return found != entry.properties.end() && std::ranges::count(found->second, value) > 0;
}

std::string telling_state(const BlockEntry& entry, std::optional<ParamType2> param2) {
    std::string state = entry.name;
    for (const std::string_view arm : {"true", "low", "side"}) {
        if (has_value(entry, "east", arm)) {
            state = with_property(with_property(state, "east", arm), "west", arm);
        }
    }
    if (has_value(entry, "east", "side")) {
        state = with_property(state, "power", "15");
    }
    // Zero would hang it from the ceiling.
    return param2 == ParamType2::wallmounted ? with_property(state, "param2", "1") : state;
}

Appearance with_other_half(Appearance block, const Appearance& other, glm::vec3 offset) {
    block.quads.resize(block.variant_starts[1]);
    for (ModelQuad quad : other.quads_of(0)) {
        for (glm::vec3& corner : quad.corners) {
            corner += offset;
        }
        block.quads.push_back(std::move(quad));
    }
    block.variant_starts = {0, static_cast<std::uint16_t>(block.quads.size())};
    return block;
}

}  // namespace

Image icon_of_block(const BlockCatalog& catalog, std::string_view name, int size) {
    const std::optional<ParamType2> param2 = paramtype2_of(name, catalog);
    const BlockEntry* entry = base_name(name) == name ? catalog.find_in_packs(name) : nullptr;
    Appearance block =
        *catalog.appearance(entry != nullptr ? telling_state(*entry, param2) : std::string(name));
    if (entry != nullptr && has_value(*entry, "half", "upper")) {
        block = with_other_half(block, *catalog.appearance(with_property(name, "half", "upper")), {0, 1, 0});
    } else if (entry != nullptr && has_value(*entry, "part", "head")) {
        block = with_other_half(block, *catalog.appearance(with_property(name, "part", "head")), {0, 0, -1});
    }
    // Stairs rise to the north, and the fronts of Luanti's nodes face south.
    const bool from_south = catalog.look(name).form == Form::stairs || param2 || name.ends_with("_bed");
    return draw_block_icon(block, catalog.default_biome(), size, from_south);
}

}  // namespace loam
