#include "core/placing/halves.h"

#include "core/blocks/luanti_node.h"
#include "core/placing/block_facts.h"

namespace loam {
namespace {

constexpr std::string_view hidden_door_node = "doors:hidden";

std::optional<OtherHalf> other_luanti_half(std::string_view name, const BlockCatalog& catalog) {
    LuantiNode node = node_for(name, catalog);
    if (node.name == hidden_door_node) {
        return OtherHalf{-overhead, "", false};
    }
    if (is_luanti_door(name)) {
        // It marks the hinge, which stays where it is as the door swings: a and b are shut, c and d open.
        constexpr std::array hinge_turns{0, 3, 3, 0};
        const auto param2 =
            static_cast<std::uint8_t>((node.param2 + hinge_turns[node.name.back() - 'a']) & 3);
        return OtherHalf{overhead, block_for({std::string(hidden_door_node), param2}, catalog)};
    }
    if (!matches_any("beds:*_bottom beds:*_top", node.name)) {
        return std::nullopt;
    }
    const bool is_foot = node.name.ends_with("_bottom");
    node.name = node.name.substr(0, node.name.rfind('_')) + (is_foot ? "_top" : "_bottom");
    return OtherHalf{step_toward(node.param2 + (is_foot ? 0 : 2)), block_for(node, catalog), is_foot};
}

/// The property that says which half a block is, or empty.
std::string_view half_key_of(std::string_view name, const BlockCatalog& catalog) {
    const std::span<const java::Block> entries = java::history(java::path_of(name));
    if (entries.empty()) {
        return catalog.look(name).form == Form::door ? "half" : "";
    }
    if (entries.back().name == "pitcher_crop" && property_of(name, "age") < "3") {
        return "";
    }
    if (entries.back().allows("half", "upper")) {
        return "half";
    }
    return entries.back().allows("part", "head") ? "part" : "";
}

}  // namespace

bool is_luanti_door(std::string_view name) {
    const std::string_view node = base_name(name);
    return node.find(":door_") != std::string_view::npos && matches_any("*_a *_b *_c *_d", node);
}

bool OtherHalf::matches(std::string_view block) const {
    if (name.empty()) {
        return is_luanti_door(block);
    }
    const bool says_second = property_of(block, "half") == "upper" || property_of(block, "part") == "head";
    const bool says_which = !property_of(name, "half").empty() || !property_of(name, "part").empty();
    return base_name(block) == base_name(name) && (!says_which || says_second == is_second) &&
           (offset.y != 0 || (heading_of(block) == heading_of(name) &&
                              property_of(block, "param2") == property_of(name, "param2")));
}

std::optional<OtherHalf> other_half(std::string_view name, const BlockCatalog& catalog) {
    if (is_luanti_node(name, catalog)) {
        return other_luanti_half(name, catalog);
    }
    const std::string_view key = half_key_of(name, catalog);
    if (key.empty()) {
        return std::nullopt;
    }
    const bool is_first = !matches_any("upper head", property_of(name, key));
    if (key == "half") {
        return OtherHalf{is_first ? overhead : -overhead,
                         with_property(name, key, is_first ? "upper" : "lower"), is_first};
    }
    return OtherHalf{step_toward(heading_of(name) + (is_first ? 0 : 2)),
                     with_property(name, key, is_first ? "head" : "foot"), is_first};
}

std::string update_half(const BlockUpdate& update) {
    const NamedLook& block = update.now(itself);
    const OtherHalf other = other_half(block.name, update.catalog).value();
    if (other.matches(update.now(other.offset).name)) {
        return block.name;
    }
    if (!update.is_new(itself)) {
        if (!other.matches(update.before(other.offset).name)) {
            return block.name;
        }
        return holds_water(block) ? "minecraft:water[level=0]" : "air";
    }
    const std::string_view key = half_key_of(block.name, update.catalog);
    if (key.empty() || !property_of(block.name, key).empty()) {
        return block.name;
    }
    constexpr int longest_row = 2048;
    int behind = 0;
    while (behind < longest_row && update.now(-other.offset * (behind + 1)).name == block.name) {
        ++behind;
    }
    return behind % 2 == 1 ? other.name : with_property(block.name, key, key == "half" ? "lower" : "foot");
}

std::optional<OtherHalf> missing_half(std::string_view updated, const BlockUpdate& update) {
    const std::optional<OtherHalf> other = other_half(updated, update.catalog);
    if (!other || !other->is_second || !update.is_new(itself)) {
        return std::nullopt;
    }
    const NamedLook& there = update.now(other->offset);
    return is_replaceable(there) && !other_half(there.name, update.catalog) ? other : std::nullopt;
}

}  // namespace loam
