#include "core/packs/luanti/script/node_reader.h"

#include <glm/common.hpp>

#include "core/packs/luanti/textures/colour_string.h"

namespace loam::luanti {
namespace {

constexpr int max_listed_values = 256;
/// In nodes, from the centre.
constexpr double max_cuboid_reach = 4;

/// A ColorSpec is a string, a table of channels, or a number in ARGB8.
std::optional<Rgba> read_colour_spec(const LuaValue& spec) {
    if (spec.is_table()) {
        const auto channel = [&](const char* key) {
            return static_cast<std::uint8_t>(spec.field(key).integer(0, 0, 255));
        };
        return Rgba{channel("r"), channel("g"), channel("b")};
    }
    if (const std::optional<double> number = spec.number()) {
        const auto bits = static_cast<std::int64_t>(std::clamp(*number, -0x1p32, 0x1p32));
        return Rgba{static_cast<std::uint8_t>(bits >> 16), static_cast<std::uint8_t>(bits >> 8),
                    static_cast<std::uint8_t>(bits)};
    }
    const std::optional<Rgba> colour = parse_colour_string(spec.text());
    return colour ? std::optional(Rgba{colour->red, colour->green, colour->blue}) : std::nullopt;
}

TileAnimation read_tile_animation(const LuaValue& table) {
    constexpr int max_side = 1 << 14;
    const auto read = [&](TileAnimation::Type type, const char* across, const char* down, const char* seconds,
                          int fallback) {
        return TileAnimation{type, table.field(across).integer(fallback, 1, max_side),
                             table.field(down).integer(fallback, 1, max_side),
                             table.field(seconds).number().value_or(1)};
    };
    const std::string type = table.field("type").text();
    if (type == "vertical_frames") {
        return read(TileAnimation::Type::vertical_frames, "aspect_w", "aspect_h", "length", 16);
    }
    return type == "sheet_2d" ? read(TileAnimation::Type::sheet_2d, "frames_w", "frames_h", "frame_length", 1)
                              : TileAnimation{};
}

std::vector<TileDefinition> read_tile_list(const LuaValue& list) {
    std::vector<TileDefinition> tiles;
    list.for_each_item(tile_facings.size(), [&](const LuaValue& value) {
        TileDefinition& tile = tiles.emplace_back();
        tile.name = value.is_table() ? value.field("name").text() : value.text();
        if (tile.name.empty()) {
            tile.name = value.field("image").text();
        }
        tile.animation = read_tile_animation(value.field("animation"));
        tile.colour = read_colour_spec(value.field("color"));
        tile.backface_culling = value.field("backface_culling").flag();
        tile.world_aligned = value.field("align_style").text() == "world";
        tile.scale = value.field("scale").integer(1, 1, 16);
    });
    return tiles;
}

/// Mirrors z, since Luanti's axes are left-handed.
Cuboid read_cuboid(const LuaValue& numbers) {
    const auto at = [&](int position) {
        return std::clamp(numbers.item(position).number().value_or(0), -max_cuboid_reach, max_cuboid_reach);
    };
    const glm::vec3 first(at(1), at(2), -at(3));
    const glm::vec3 second(at(4), at(5), -at(6));
    return {glm::min(first, second), glm::max(first, second)};
}

/// `value` is one box or a list of them.
void append_cuboids(NodeBox& box, const LuaValue& value, FacingBits if_connected,
                    FacingBits unless_connected) {
    const auto append = [&](const LuaValue& numbers) {
        Cuboid& cuboid = box.cuboids.emplace_back(read_cuboid(numbers));
        cuboid.if_connected = if_connected;
        cuboid.unless_connected = unless_connected;
    };
    if (value.item(1).number()) {
        append(value);
    } else {
        value.for_each_item(max_listed_values, append);
    }
}

void append_connected_cuboids(NodeBox& box, const LuaValue& table) {
    constexpr std::array<const char*, 6> side_names{"left", "right", "bottom", "top", "back", "front"};
    constexpr FacingBits every_side = 0b111111;
    for (const Facing facing : all_facings) {
        const std::string side = side_names[index_of(facing)];
        append_cuboids(box, table.field(("connect_" + side).c_str()), facing_bit(facing), 0);
        append_cuboids(box, table.field(("disconnected_" + side).c_str()), 0, facing_bit(facing));
    }
    append_cuboids(box, table.field("disconnected"), 0, every_side);
    append_cuboids(box, table.field("disconnected_sides"), 0,
                   every_side & ~facing_bit(Facing::neg_y) & ~facing_bit(Facing::pos_y));
}

NodeBox read_wallmounted_box(const LuaValue& table) {
    constexpr float plate = 0.5F - 1.0F / 16;
    const auto read = [&](const char* key, const Cuboid& fallback) {
        const LuaValue numbers = table.field(key);
        return numbers.is_table() ? read_cuboid(numbers) : fallback;
    };
    return {NodeBox::Type::wallmounted,
            {read("wall_top", {.low = {-0.5F, plate, -0.5F}}),
             read("wall_bottom", {.high = {0.5F, -plate, 0.5F}}),
             read("wall_side", {.high = {-plate, 0.5F, 0.5F}})}};
}

std::optional<NodeBox> read_node_box(const LuaValue& table) {
    const std::string type = table.field("type").text();
    if (type == "wallmounted") {
        return read_wallmounted_box(table);
    }
    if (type != "fixed" && type != "leveled" && type != "connected") {
        return table.is_table() ? std::optional(NodeBox{}) : std::nullopt;
    }
    NodeBox box{type == "leveled" ? NodeBox::Type::leveled : NodeBox::Type::fixed, {}};
    append_cuboids(box, table.field("fixed"), 0, 0);
    if (type == "connected") {
        box.type = NodeBox::Type::connected;
        append_connected_cuboids(box, table);
    }
    return box;
}

Material read_alpha_mode(const LuaValue& table, DrawType drawtype) {
    const LuaValue mode = table.field("use_texture_alpha");
    if (const std::string name = mode.text(); name == "opaque" || name == "clip" || name == "blend") {
        return name == "opaque" ? Material::opaque
                                : (name == "clip" ? Material::cutout : Material::transparent);
    }
    // Old mods give a boolean, or an `alpha` for a liquid.
    if (mode.flag().value_or(false) || table.field("alpha").integer(255, 0, 255) < 255) {
        return drawtype == DrawType::normal ? Material::cutout : Material::transparent;
    }
    return drawtype == DrawType::normal || drawtype == DrawType::liquid || drawtype == DrawType::flowingliquid
               ? Material::opaque
               : Material::cutout;
}

void read_node_relations(const LuaValue& table, NodeDefinition& node) {
    table.field("groups").for_each_field(max_listed_values, [&](std::string group, const LuaValue& rating) {
        node.groups[std::move(group)] = rating.integer(0, INT16_MIN, INT16_MAX);
    });
    table.field("connects_to").for_each_item(max_listed_values, [&](const LuaValue& name) {
        node.connects_to.push_back(name.text());
    });
    if (std::string only = table.field("connects_to").text(); !only.empty()) {
        node.connects_to.push_back(std::move(only));
    }
    node.liquid_alternative_source = table.field("liquid_alternative_source").text();
}

}  // namespace

NodeDefinition read_node_definition(const LuaValue& table) {
    NodeDefinition node;
    node.description = table.field("description").text();
    const std::size_t drawtype =
        std::ranges::find(drawtype_names, table.field("drawtype").text()) - drawtype_names.begin();
    node.drawtype = drawtype < drawtype_names.size() ? static_cast<DrawType>(drawtype) : DrawType::normal;
    node.paramtype2 = table.field("paramtype2").text();
    node.visual_scale =
        static_cast<float>(std::clamp(table.field("visual_scale").number().value_or(1), 0.0, 16.0));

    node.tiles = read_tile_list(table.field("tiles"));
    if (node.tiles.empty()) {
        node.tiles = read_tile_list(table.field("tile_images"));
    }
    node.overlay_tiles = read_tile_list(table.field("overlay_tiles"));
    node.special_tiles = read_tile_list(table.field("special_tiles"));
    node.material = read_alpha_mode(table, node.drawtype);
    node.colour = read_colour_spec(table.field("color")).value_or(white);
    node.palette = table.field("palette").text();
    node.mesh = table.field("mesh").text();

    node.node_box = read_node_box(table.field("node_box")).value_or(NodeBox{});
    node.collision_box = read_node_box(table.field("collision_box"));
    node.selection_box = read_node_box(table.field("selection_box"));
    node.leveled = table.field("leveled").integer(0, 0, 127);
    read_node_relations(table, node);

    node.liquid_range = table.field("liquid_range").integer(8, 1, 8);
    node.light_source = table.field("light_source").integer(0, 0, 14);
    node.sunlight_propagates = table.field("sunlight_propagates").flag().value_or(false);
    node.walkable = table.field("walkable").flag().value_or(true);
    node.waving = table.field("waving").integer(0, 0, 3) > 0;
    return node;
}

}  // namespace loam::luanti
