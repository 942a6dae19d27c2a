#include "core/blocks/oriented_block.h"

#include <fmt/format.h>

#include <utility>

#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/blocks/java_states.h"
#include "core/blocks/luanti_node.h"

namespace loam {
namespace {

using WordPair = std::array<std::string_view, 2>;

std::string_view swapped_word(std::string_view word, WordPair pair, bool swap = true) {
    if (!swap || (word != pair[0] && word != pair[1])) {
        return word;
    }
    return word == pair[0] ? pair[1] : pair[0];
}

std::string_view turned_word(std::string_view word, Orientation turn) {
    const auto heading = std::ranges::find(compass, word) - compass.begin();
    if (heading < std::ssize(compass)) {
        return compass[((turn.mirrored ? -heading : heading) + turn.quarter_turns) & 3];
    }
    word = swapped_word(word, {"left", "right"}, turn.mirrored);
    word = swapped_word(word, {"x", "z"}, turn.quarter_turns % 2 == 1);
    for (const WordPair pair : {WordPair{"up", "down"}, WordPair{"top", "bottom"}, WordPair{"upper", "lower"},
                                WordPair{"floor", "ceiling"}}) {
        word = swapped_word(word, pair, turn.upside_down);
    }
    return word;
}

std::string turned_value(std::string_view key, std::string_view value, Orientation turn) {
    constexpr std::array<std::string_view, 11> directional_keys{"facing",
                                                                "axis",
                                                                "half",
                                                                "type",
                                                                "shape",
                                                                "hinge",
                                                                "face",
                                                                "attachment",
                                                                "orientation",
                                                                "side_chain",
                                                                "vertical_direction"};
    if (const std::optional<std::int64_t> sixteenths = parse_integer(value);
        sixteenths && key == "rotation") {
        const int angle = static_cast<int>(*sixteenths & 15);
        return std::to_string(((turn.mirrored ? -angle : angle) + 4 * turn.quarter_turns) & 15);
    }
    if (key == "hanging") {
        return std::string(swapped_word(value, {"true", "false"}, turn.upside_down));
    }
    if (std::ranges::count(directional_keys, key) == 0) {
        return std::string(value);
    }
    // Upside down, a slope rises the other way.
    if (value.starts_with("ascending_") && turn.upside_down) {
        turn = turn.then({2});
    }
    std::vector<std::string_view> words = split(value, '_');
    for (std::string_view& word : words) {
        word = turned_word(word, turn);
    }
    // A rail's two ends are spelled in a fixed order.
    constexpr std::array<std::string_view, 4> order{"north", "south", "east", "west"};
    if (key == "shape" && words.size() == 2 && std::ranges::count(order, words[0]) > 0 &&
        std::ranges::find(order, words[1]) < std::ranges::find(order, words[0])) {
        std::swap(words[0], words[1]);
    }
    return fmt::format("{}", fmt::join(words, "_"));
}

Orientation kept_upright(Orientation turn) {
    return {turn.quarter_turns, turn.mirrored};
}

/// The keys that are directions say where a fence connects, or which faces a lichen covers. A block with `up`
/// and no `down`, such as a wall, cannot exchange them.
std::string_view turned_key(std::string_view key, Orientation turn, bool has_up_and_down) {
    if (std::ranges::count(compass, key) > 0) {
        return turned_word(key, turn);
    }
    return swapped_word(key, {"up", "down"}, turn.upside_down && has_up_and_down);
}

/// Turns the properties that a name spells out.
std::string oriented_properties(std::string_view name, Orientation turn) {
    const bool has_up_and_down = !property_of(name, "up").empty() && !property_of(name, "down").empty();
    std::string turned(base_name(name));
    for (const std::string_view property : properties_of(name)) {
        const auto [key, value] = key_and_value(property);
        turned =
            with_property(turned, turned_key(key, turn, has_up_and_down), turned_value(key, value, turn));
    }
    return turned;
}

/// A block with a definition has the properties of its shape, and leaves out `bottom`, which is the default.
std::string oriented_defined_block(std::string name, Form form, Orientation turn) {
    if (form != Form::slab && form != Form::stairs) {
        return oriented_properties(name, turn);
    }
    const std::string_view half = form == Form::slab ? "type" : "half";
    if (form == Form::stairs && property_of(name, "facing").empty()) {
        name = with_property(name, "facing", "north");
    }
    if (property_of(name, half).empty()) {
        name = with_property(name, half, "bottom");
    }
    name = oriented_properties(name, turn);
    return property_of(name, half) == "bottom" ? without_property(name, half) : name;
}

std::string oriented_java_block(const java::Block& block, std::string_view state, Orientation turn) {
    const bool has_up_and_down = block.property("up") != nullptr && block.property("down") != nullptr;
    std::string turned(base_name(state));
    for (const std::string_view property : properties_of(state)) {
        if (const auto [key, value] = key_and_value(property); block.property(key) == nullptr) {
            turned = with_property(turned, key, value);
        }
    }
    for (const java::Property& property : block.properties) {
        const std::string_view given = property_of(state, property.key);
        const std::string_view before = given.empty() ? property.initial : given;
        const std::string_view key = turned_key(property.key, turn, has_up_and_down);
        std::string value = turned_value(property.key, before, turn);
        if (!block.allows(key, value)) {
            value = turned_value(property.key, before, kept_upright(turn));
        }
        // What was left at its default is spelled out only if it has changed.
        if (!given.empty() || value != block.property(key)->initial) {
            turned = with_property(turned, key, value);
        }
    }
    return turned;
}

std::string oriented_luanti_block(const BlockCatalog& catalog, std::string_view name, ParamType2 type,
                                  Orientation turn) {
    std::string turned = block_for(oriented_node(node_for(name, catalog), type, turn), catalog);
    // What is no part of the node, such as the connections of a pane, turns by itself.
    const std::string rest = oriented_properties(name, turn);
    const Form form = catalog.look(name).form;
    const bool is_shaped = form == Form::stairs || form == Form::slab || form == Form::log;
    for (const std::string_view property : properties_of(rest)) {
        if (const auto [key, value] = key_and_value(property);
            !matches_any("param2 chance", key) &&
            !(is_shaped && matches_any("facing half shape type axis", key))) {
            turned = with_property(turned, key, value);
        }
    }
    return turned;
}

}  // namespace

std::string oriented_block(const BlockCatalog& catalog, std::string_view name, Orientation turn) {
    if (turn == Orientation{}) {
        return std::string(name);
    }
    if (const std::string_view path = java::path_of(name); !path.empty() && !java::history(path).empty()) {
        return oriented_java_block(*java::block_of_state(name), name, turn);
    }
    // A double slab, and a node with no chance of being placed, would come back as other nodes.
    if (const ParamType2 type = paramtype2_of(name, catalog).value_or(ParamType2::none);
        type != ParamType2::none && property_of(name, "type") != "double" &&
        node_for(name, catalog).chance > 0) {
        return oriented_luanti_block(catalog, name, type, turn);
    }
    const BlockDefinition* definition = catalog.find(name);
    return definition != nullptr ? oriented_defined_block(std::string(name), definition->look.form, turn)
                                 : oriented_properties(name, turn);
}

}  // namespace loam
