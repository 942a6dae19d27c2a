#include "core/editor/style/palette.h"

#include <algorithm>

#include "core/blocks/block_search.h"
#include "core/blocks/java_catalog.h"
#include "core/formats/upgrade/numeric_states.h"
#include "core/formats/upgrade/states.h"

namespace loam {
namespace {

bool is_newer_than(std::string_view name, int version) {
    if (java::history(java::path_of(name)).empty()) {
        return false;
    }
    return version < java::flattening_version
               ? !java::id_of_state(name)
               : !java::convert_state(name, java::newest_version(),
                                      std::max(version, java::releases().front().version))
                      .exists;
}

}  // namespace

std::vector<BlockEntry> palette_entries(const BlockCatalog& catalog, const GameInfo* game) {
    std::vector<BlockEntry> entries = catalog.entries();
    if (game != nullptr && game->game == Game::luanti) {
        std::erase_if(entries,
                      [](const BlockEntry& entry) { return entry.name.starts_with(java::name_prefix); });
    }
    for (BlockEntry& entry : entries) {
        if (game != nullptr && game->game == Game::minecraft &&
            is_newer_than(entry.name, game->data_version)) {
            entry.group = newer_blocks_group;
        }
    }
    const auto rank = [&](const BlockEntry& entry) {
        if (entry.group == newer_blocks_group) {
            return 3;
        }
        if (entry.name.starts_with("loam:") || catalog.find(entry.name) != nullptr) {
            return 1;
        }
        return game != nullptr ? 0 : 2;
    };
    std::ranges::stable_sort(entries, {}, rank);
    return entries;
}

std::vector<BlockEntry> nearest_in_colour(const BlockCatalog& catalog, std::span<const BlockEntry> entries,
                                          Rgba colour, std::size_t count,
                                          const std::function<bool()>& is_cancelled) {
    std::vector<std::pair<float, std::size_t>> ranked;
    for (std::size_t index = 0; index < entries.size(); ++index) {
        if (is_cancelled()) {
            return {};
        }
        if (const AppearancePtr block = catalog.appearance(entries[index].name);
            !block->cubes.empty() && !block->fluid && !block->traits.liquid) {
            // What is behind a block shows through it, so the more of that, the worse the match.
            const float see_through = 0.2F * static_cast<float>(255 - block->colour.alpha) / 255;
            ranked.emplace_back(
                perceptual_distance(block->colour_in(catalog.default_biome()), colour) + see_through, index);
        }
    }
    std::ranges::sort(ranked);
    std::vector<BlockEntry> nearest;
    for (std::size_t place = 0; place < std::min(count, ranked.size()); ++place) {
        nearest.push_back(entries[ranked[place].second]);
    }
    return nearest;
}

}  // namespace loam
