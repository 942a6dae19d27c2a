#include "core/packs/luanti/media/texture_overrides.h"

#include "core/base/text.h"

namespace loam::luanti {
namespace {

void override_tile(std::vector<TileDefinition>& tiles, std::size_t index, std::string_view texture) {
    tiles.resize(tile_facings.size(), tiles.empty() ? TileDefinition{} : TileDefinition(tiles.back()));
    tiles[index].name = texture;
}

void override_target(NodeDefinition& node, std::string_view target, std::string_view texture) {
    constexpr std::array<std::string_view, 6> tile_names{"top", "bottom", "right", "left", "back", "front"};
    for (std::size_t index = 0; index < tile_names.size(); ++index) {
        if (target == tile_names[index] || target == "all" || target == "*" ||
            (target == "sides" && index >= 2)) {
            override_tile(node.tiles, index, texture);
        } else if (target == "special" + std::to_string(index + 1)) {
            override_tile(node.special_tiles, index, texture);
        }
    }
}

}  // namespace

void apply_texture_overrides(std::string_view text, NodeRegistry& registry) {
    for (const std::string_view line : split(text, '\n')) {
        std::vector<std::string_view> words = split(line, ' ');
        std::erase(words, "");
        if (const NodeDefinition* node = words.size() == 3 ? registry.find(words[0]) : nullptr) {
            for (const std::string_view target : split(words[1], ',')) {
                override_target(registry.nodes.at(node->name), target, words[2]);
            }
        }
    }
}

}  // namespace loam::luanti
