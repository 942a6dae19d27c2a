#include "core/placing/block_facts.h"

#include "core/blocks/luanti_node.h"

namespace loam {
namespace {

/// The cubes that the catalogue does not call opaque.
constexpr std::string_view translucent_cubes =
    "*glass *ice *_leaves *shulker_box *_grate *spawner vault beacon barrier slime_block mangrove_roots "
    "composter test_instance_block *piston observer";

bool stairs_have_full_face(std::string_view stairs, Facing side) {
    if (axis_of(side) == 1) {
        return is_positive(side) == is_top_half(stairs);
    }
    const std::string_view shape = property_of(stairs, "shape");
    const int turns = (heading_toward(side) - heading_of(stairs)) & 3;
    return (turns == 0 && !shape.starts_with("outer")) || (turns == 1 && shape == "inner_right") ||
           (turns == 3 && shape == "inner_left");
}

Facing side_of_door(std::string_view door) {
    const int swing = property_of(door, "hinge") == "right" ? 1 : 3;
    return compass_facings[(heading_of(door) + (has_flag(door, "open") ? swing : 2)) & 3];
}

Facing side_of_trapdoor(std::string_view trapdoor) {
    return has_flag(trapdoor, "open") ? compass_facings[(heading_of(trapdoor) + 2) & 3]
                                      : facing_along(1, is_top_half(trapdoor));
}

}  // namespace

const java::Block* catalogue_entry(std::string_view name, int version) {
    const std::span<const java::Block> entries = java::history(java::path_of(name));
    if (entries.empty()) {
        return nullptr;
    }
    const java::Block* own = java::find_block(java::path_of(name), version);
    if (own != nullptr && own->allows(name)) {
        return own;
    }
    const auto allowing = std::find_if(entries.rbegin(), entries.rend(),
                                       [&](const java::Block& entry) { return entry.allows(name); });
    if (allowing != entries.rend()) {
        return &*allowing;
    }
    return own != nullptr ? own : &entries.back();
}

bool is_luanti_node(std::string_view name, const BlockCatalog& catalog) {
    return paramtype2_of(name, catalog).has_value() || !property_of(name, "param2").empty();
}

bool is_full_cube(const NamedLook& block) {
    if (block.look.form == Form::slab && property_of(block.name, "type") == "double") {
        return true;
    }
    const std::span<const java::Block> entries = java::history(java::path_of(block.name));
    if (entries.empty()) {
        return (block.look.form == Form::cube || block.look.form == Form::log) &&
               block.look.traits.collidable();
    }
    return (entries.back().opacity == max_light || is_one_of(block, translucent_cubes)) &&
           !has_flag(block.name, "extended") && !is_one_of(block, "moving_piston");
}

bool has_full_face(const NamedLook& block, Facing side) {
    if (is_full_cube(block)) {
        return true;
    }
    if (is_one_of(block, "piston_head piston sticky_piston")) {
        const Facing front = is_one_of(block, "piston_head") ? side : opposite(side);
        return property_of(block.name, "facing") == direction_words[index_of(front)];
    }
    if (is_one_of(block,
                  "farmland dirt_path grass_path stonecutter daylight_detector enchanting_table "
                  "end_portal_frame *sculk_sensor sculk_shrieker *campfire repeater comparator")) {
        return side == Facing::neg_y;
    }
    switch (block.look.form) {
    case Form::slab:
        return side == facing_along(1, property_of(block.name, "type") == "top") &&
               !is_one_of(block, "*_bed cake");
    case Form::stairs:
        return stairs_have_full_face(block.name, side);
    case Form::door:
        return side == side_of_door(block.name);
    case Form::trapdoor:
        return side == side_of_trapdoor(block.name);
    case Form::layers:
        return property_of(block.name, "layers") == "8";
    default:
        return side == Facing::neg_y && is_one_of(block, "*_carpet");
    }
}

bool is_air_block(const NamedLook& block) {
    return block.name == "air" || is_one_of(block, "air cave_air void_air");
}

bool is_replaceable(const NamedLook& block) {
    return is_air_block(block) || block.look.traits.liquid || block.look.traits.material == Material::plant ||
           is_one_of(block, "water lava *fire vine glow_lichen light structure_void") ||
           (block.look.form == Form::layers && property_of(block.name, "layers") <= "1");
}

bool holds_water(const NamedLook& block) {
    if (is_one_of(block, "water")) {
        const std::string_view level = property_of(block.name, "level");
        return level.empty() || level == "0";
    }
    return base_name(block.name) == "loam:water" || has_flag(block.name, "waterlogged") ||
           is_one_of(block, "*seagrass kelp kelp_plant bubble_column") ||
           (java::path_of(block.name).empty() && block.look.traits.waterlogged);
}

}  // namespace loam
