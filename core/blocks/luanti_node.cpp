#include "core/blocks/luanti_node.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <unordered_map>

#include "core/base/embedded.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/blocks/block_name.h"

namespace loam {
namespace {

/// The namespace given to Luanti names that have none.
constexpr std::string_view luanti_namespace = "luanti:";
/// A `facedir` is four times the direction that the node's top points, plus its quarter turns.
constexpr int upside_down_facedir = 20;

std::string with_facedir(const std::string& name, Form form, int facedir) {
    const bool top = facedir >= upside_down_facedir;
    if (form == Form::log) {
        constexpr std::array<std::string_view, 6> axes{"y", "z", "z", "x", "x", "y"};
        return axes[facedir / 4 % 6] == "y" ? name : with_property(name, "axis", axes[facedir / 4 % 6]);
    }
    if (form != Form::stairs) {
        return form == Form::slab && top ? with_property(name, "type", "top") : name;
    }
    std::string oriented = with_property(name, "facing", compass[(top ? -facedir : facedir) & 3]);
    for (const std::string corner : {"inner", "outer"}) {
        if (name.find(fmt::format(":stair_{}", corner)) != std::string::npos) {
            oriented = with_property(oriented, "shape", fmt::format("{}_{}", corner, top ? "right" : "left"));
        }
    }
    return top ? with_property(oriented, "half", "top") : oriented;
}

int facedir_of(std::string_view name, Form form) {
    if (form == Form::log) {
        return property_of(name, "axis") == "x" ? 12 : (property_of(name, "axis") == "z" ? 4 : 0);
    }
    if (form != Form::stairs) {
        return form == Form::slab && property_of(name, "type") == "top" ? upside_down_facedir : 0;
    }
    const int heading = heading_of(name);
    const std::string_view shape = property_of(name, "shape");
    // Luanti has one node for each kind of corner; the opposite handedness is that node rotated.
    if (property_of(name, "half") == "top") {
        return upside_down_facedir + (-(heading - (shape.ends_with("left") ? 1 : 0)) & 3);
    }
    return (heading + (shape.ends_with("right") ? 1 : 0)) & 3;
}

std::unordered_map<std::string_view, MinetestGameNode> read_minetest_game_nodes() {
    std::unordered_map<std::string_view, MinetestGameNode> nodes;
    for (const std::string_view line :
         split(find_embedded(embedded_resources(), "foreign/luanti_nodes.txt"), '\n')) {
        if (const std::vector<std::string_view> words = split(line, ' ');
            words.size() == 5 && words[0] != "#") {
            const std::size_t type = std::ranges::find(paramtype2_names, words[1]) - paramtype2_names.begin();
            nodes[words[0]] = {
                type < paramtype2_names.size() ? static_cast<ParamType2>(type) : ParamType2::none,
                words[2] != "opaque", words[2] == "sun",
                static_cast<std::uint8_t>(parse_integer(words[3]).value_or(0)), words[4] == "data"};
        }
    }
    return nodes;
}

/// Turns a `facedir` about the node's own top.
std::uint8_t spun_facedir(std::uint8_t param2, int quarter_turns) {
    return (param2 & ~3) | ((param2 + quarter_turns) & 3);
}

std::string unescaped_node_name(std::string_view name) {
    std::string bytes;
    for (std::size_t at = 0; at < name.size() && name != "+"; ++at) {
        const std::string_view digits = name.substr(at + 1, 2);
        std::uint8_t byte = 0;
        const bool is_escape =
            name[at] == '+' && digits.size() == 2 &&
            std::from_chars(digits.data(), digits.data() + 2, byte, 16).ptr == digits.data() + 2;
        bytes += is_escape ? static_cast<char>(byte) : name[at];
        at += is_escape ? 2 : 0;
    }
    return bytes;
}

}  // namespace

std::string escaped_node_name(std::string_view name) {
    if (name.find(':') != std::string_view::npos && is_block_name(name) && base_name(name) == name &&
        !name.starts_with('#') && !matches_any("luanti:* loam:* minecraft:* biome:*", name)) {
        return std::string(name);
    }
    std::string escaped = name.empty() ? "+" : "";
    for (const char byte : name) {
        const bool is_plain =
            byte != '+' && byte != '[' && is_block_name(std::string(luanti_namespace) + byte);
        escaped += is_plain ? std::string(1, byte) : fmt::format("+{:02x}", static_cast<std::uint8_t>(byte));
    }
    return escaped;
}

std::string block_for(const LuantiNode& node, const BlockCatalog& catalog) {
    if (node.name == "air" || node.name == "ignore" || node.chance == 0) {
        return "air";
    }
    const std::string base =
        node.name.find(':') == std::string::npos ? std::string(luanti_namespace) + node.name : node.name;
    if (!is_block_name(base) || base_name(base) != base || base.size() > max_block_name_length / 2) {
        throw Error(
            fmt::format("the file is damaged: \"{}\" is not the name of a node", printable(node.name)));
    }
    const Form form = catalog.look(base).form;
    std::string name = with_facedir(base, form, node.param2 & 31);
    if (facedir_of(name, form) != node.param2) {
        name = with_property(name, "param2", std::to_string(node.param2));
    }
    return node.chance == LuantiNode{}.chance ? name
                                              : with_property(name, "chance", std::to_string(node.chance));
}

LuantiNode node_for(std::string_view name, const BlockCatalog& catalog) {
    const auto number = [&](std::string_view key, int fallback) {
        return static_cast<std::uint8_t>(parse_integer(property_of(name, key)).value_or(fallback));
    };
    const std::string base(base_name(name));
    const Form form = catalog.look(name).form;
    const int facedir = facedir_of(name, form);
    // The value that was read still holds unless the block has been rotated since.
    const std::uint8_t read = number("param2", facedir);
    LuantiNode node{
        base.starts_with(luanti_namespace) ? unescaped_node_name(base.substr(luanti_namespace.size())) : base,
        facedir_of(with_facedir(base, form, read & 31), form) == facedir ? read
                                                                         : static_cast<std::uint8_t>(facedir),
        static_cast<std::uint8_t>(number("chance", 127) & 127)};
    constexpr std::string_view stair = "stairs:stair_";
    if (const std::string_view corner = property_of(name, "shape").substr(0, 6);
        base.starts_with(stair) && corner.ends_with('_') && base.find(corner) == std::string::npos &&
        !base.substr(stair.size()).starts_with(corner.substr(0, 5))) {
        node.name.insert(stair.size(), corner);
    }
    constexpr std::string_view slab = "stairs:slab_";
    if (base.starts_with(slab) && property_of(name, "type") == "double") {
        node.name = "default:" + base.substr(slab.size());
    }
    return node;
}

const MinetestGameNode* find_minetest_game_node(std::string_view name) {
    static const std::unordered_map<std::string_view, MinetestGameNode> nodes = read_minetest_game_nodes();
    const auto found = nodes.find(name);
    return found == nodes.end() ? nullptr : &found->second;
}

std::vector<std::string_view> minetest_game_node_names() {
    std::vector<std::string_view> names;
    for (const auto& [name, node] : read_minetest_game_nodes()) {
        names.push_back(name);
    }
    return names;
}

std::optional<ParamType2> paramtype2_of(std::string_view name, const BlockCatalog& catalog) {
    if (const BlockDefinition* definition = catalog.find(name);
        definition != nullptr && definition->paramtype2) {
        return definition->paramtype2;
    }
    for (const PackPtr& pack : catalog.packs()) {
        if (const std::optional<ParamType2> type = pack->paramtype2(base_name(name))) {
            return type;
        }
    }
    if (const MinetestGameNode* node = find_minetest_game_node(base_name(name))) {
        return node->paramtype2;
    }
    // Mods register these through Minetest Game's functions, which put them in its namespaces.
    return matches_any("stairs:stair_* stairs:slab_* doors:door_* xpanes:*_flat", base_name(name))
               ? std::optional(ParamType2::facedir)
               : std::nullopt;
}

LuantiNode oriented_node(LuantiNode node, ParamType2 type, Orientation turn) {
    node.param2 = oriented_param2(type, node.param2, turn);
    if (turn.upside_down && matches_any("default:torch default:torch_ceiling", node.name) &&
        wall_of_wallmounted(node.param2).y != 0) {
        node.name = node.name == "default:torch" ? "default:torch_ceiling" : "default:torch";
    }
    // Two reflections make a rotation, which needs no mirror image.
    if (turn.mirrored == turn.upside_down || type != ParamType2::facedir) {
        return node;
    }
    if (matches_any("stairs:stair_inner_* stairs:stair_outer_*", node.name)) {
        node.param2 = spun_facedir(node.param2, 1);
    } else if (node.name == "doors:hidden") {
        node.param2 = spun_facedir(node.param2, -1);
    } else if (node.name.find(":door_") != std::string::npos && matches_any("*_a *_b *_c *_d", node.name)) {
        // a and b are shut, and hinged left and right; c and d are the same doors open.
        node.name.back() = static_cast<char>('a' + ((node.name.back() - 'a') ^ 1));
    }
    return node;
}

}  // namespace loam
