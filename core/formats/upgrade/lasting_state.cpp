#include "core/formats/upgrade/lasting_state.h"

#include <array>

#include "core/blocks/block_name.h"
#include "core/blocks/java_catalog.h"

namespace loam::java {
namespace {

struct LastingValue {
    std::string_view blocks;
    std::string_view key;
    std::string_view value;
};

constexpr std::array<LastingValue, 4> lasting_values{{
    {"*_leaves", "persistent", "true"},
    {"farmland", "moisture", "7"},
    {"scaffolding", "distance", "0"},
    {"conduit sea_pickle dead_*", "waterlogged", "false"},
}};

}  // namespace

std::string lasting_state(std::string state, int version) {
    const Block* block = find_block(path_of(state), version);
    if (block == nullptr) {
        return state;
    }
    for (const Property& property : block->properties) {
        if (property_of(state, property.key).empty()) {
            std::string_view value = property.initial;
            for (const LastingValue& lasting : lasting_values) {
                if (lasting.key == property.key && matches_any(lasting.blocks, block->name)) {
                    value = lasting.value;
                }
            }
            state = with_property(state, property.key, value);
        }
    }
    return state;
}

std::string with_properties_of(std::string state, std::string_view given) {
    for (const std::string_view property : properties_of(given)) {
        const auto [key, value] = key_and_value(property);
        state = with_property(state, key, value);
    }
    return state;
}

}  // namespace loam::java
