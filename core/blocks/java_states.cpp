#include "core/blocks/java_states.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/blocks/block.h"
#include "core/blocks/block_name.h"

namespace loam::java {
namespace {

/// By the pattern of their names, the light of blocks whose `lit` is true.
constexpr std::array<std::pair<std::string_view, int>, 8> light_when_lit{{{"redstone_lamp", 15},
                                                                          {"*furnace smoker", 13},
                                                                          {"*redstone_ore", 9},
                                                                          {"*candle *candle_cake", 3},
                                                                          {"*exposed_copper_bulb", 12},
                                                                          {"*weathered_copper_bulb", 8},
                                                                          {"*oxidized_copper_bulb", 4},
                                                                          {"*copper_bulb", 15}}};

}  // namespace

const Block* block_of_state(std::string_view state) {
    const std::span<const Block> entries = history(path_of(state));
    if (entries.empty()) {
        return nullptr;
    }
    return &*std::ranges::min_element(entries, {}, [&](const Block& block) {
        return std::pair(!block.allows(state),
                         std::max({block.since - default_version, default_version + 1 - block.until, 0}));
    });
}

std::string with_every_property(std::string_view state, const Block& block) {
    std::string whole = full_name(block.name);
    for (const Property& property : block.properties) {
        const std::string_view value = property_of(state, property.key);
        whole =
            with_property(whole, property.key, block.allows(property.key, value) ? value : property.initial);
    }
    return whole;
}

int emission_of_state(std::string_view state, const Block& block) {
    const auto number = [&](std::string_view key) {
        return static_cast<int>(
            std::clamp<std::int64_t>(parse_integer(property_of(state, key)).value_or(1), 0, max_light));
    };
    if (property_of(state, "lit") == "false") {
        return 0;
    }
    if (property_of(state, "lit") == "true") {
        for (const auto& [names, light] : light_when_lit) {
            if (matches_any(names, block.name)) {
                return std::min(light * number("candles"), max_light);
            }
        }
    }
    if (block.name == "sea_pickle") {
        return property_of(state, "waterlogged") == "true" ? std::min(3 + 3 * number("pickles"), max_light)
                                                           : 0;
    }
    if (block.name == "respawn_anchor") {
        return std::min(number("charges"), 4) * max_light / 4;
    }
    if (block.name == "glow_lichen" || property_of(state, "berries") == "true") {
        return block.name == "glow_lichen" ? 7 : 14;
    }
    return block.name == "light" ? number("level") : block.light;
}

}  // namespace loam::java
