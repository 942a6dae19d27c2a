#include "core/placing/update_rules.h"

#include "core/formats/upgrade/states.h"
#include "core/placing/block_facts.h"
#include "core/placing/connections.h"
#include "core/placing/halves.h"
#include "core/placing/neighbour_rules.h"
#include "core/placing/rails.h"

namespace loam {
namespace {

template <NeighbourRule rule>
std::string update_by(const BlockUpdate& update) {
    return rule(update.now);
}

std::string update_stairs(const BlockUpdate& update) {
    const std::string shaped = derive_stair_shape(update.now);
    const bool omits_default = java::path_of(shaped).empty() && property_of(shaped, "shape") == "straight" &&
                               update.catalog.find(shaped) != nullptr;
    return omits_default ? without_property(shaped, "shape") : shaped;
}

std::string update_chest(const BlockUpdate& update) {
    const std::string& chest = update.now(itself).name;
    const std::string_view type = property_of(chest, "type");
    if (type.empty()) {
        return derive_chest_half(update.now);
    }
    // The left half has the right one on its clockwise side.
    for (const bool is_left : {true, false}) {
        const std::string_view own = is_left ? "left" : "right";
        const std::string& other = update.now(step_toward(heading_of(chest) + (is_left ? 1 : 3))).name;
        const std::string_view other_type = property_of(other, "type");
        const bool fits =
            other_type == (is_left ? "right" : "left") || (type == own && other_type == "single");
        if (fits && (type == own || type == "single") && heading_of(other) == heading_of(chest) &&
            (base_name(other) == base_name(chest) ||
             (base_name(other).ends_with("copper_chest") && base_name(chest).ends_with("copper_chest")))) {
            return with_property(chest, "type", own);
        }
    }
    return with_property(chest, "type", "single");
}

std::string update_wire(const BlockUpdate& update) {
    constexpr int wire_ends_version = 2566;
    const auto is_dot = [](std::string_view wire) {
        return std::ranges::all_of(compass,
                                   [&](std::string_view side) { return property_of(wire, side) == "none"; });
    };
    const std::string wire = derive_wire_sides(update.now);
    // A world from before 1.13 is shown with today's states.
    const bool spells_ends = update.version >= wire_ends_version || update.version < java::flattening_version;
    return spells_ends && !(is_dot(wire) && is_dot(update.now(itself).name)) ? java::with_wire_ends(wire)
                                                                             : wire;
}

std::string update_snowy(const BlockUpdate& update) {
    const bool is_covered = is_one_of(update.now(overhead), "snow snow_block powder_snow");
    return with_property_unless(update.now(itself).name, "snowy", is_covered ? "true" : "false", "false");
}

std::string update_dripstone(const BlockUpdate& update) {
    const std::string& spike = update.now(itself).name;
    const auto points_down = [](std::string_view name) {
        return property_of(name, "vertical_direction") == "down";
    };
    const VoxelPos ahead = points_down(spike) ? -overhead : overhead;
    const auto is_spike = [&](int steps, bool is_aligned) {
        const std::string& other = update.now(ahead * steps).name;
        return base_name(other) == base_name(spike) &&
               (points_down(other) == points_down(spike)) == is_aligned;
    };
    std::string_view thickness = is_spike(-1, true) ? "middle" : "base";
    if (is_spike(1, false)) {
        // Generated tips may touch without merging.
        thickness =
            update.is_new(itself) || update.is_new(ahead) ? "tip_merge" : property_of(spike, "thickness");
    } else if (!is_spike(1, true)) {
        thickness = "tip";
    } else if (!is_spike(2, true)) {
        thickness = "frustum";
    }
    return thickness.empty() ? spike : with_property(spike, "thickness", thickness);
}

/// Kelp and the vines of the Nether and of caves have one block for the tip, and another for the rest.
std::string update_growing_plant(const BlockUpdate& update) {
    constexpr std::string_view body = "_plant";
    const std::string& plant = update.now(itself).name;
    std::string tip(base_name(plant));
    const bool is_body = tip.ends_with(body);
    tip.resize(tip.size() - (is_body ? body.size() : 0));
    const VoxelPos ahead = matches_any("kelp twisting_vines", java::path_of(tip)) ? overhead : -overhead;
    const bool goes_on = update.now(ahead).name.starts_with(tip);
    if (goes_on == is_body) {
        return plant;
    }
    return goes_on ? without_property(with_base_name(plant, tip + std::string(body)), "age")
                   : with_property(with_base_name(plant, tip), "age", "0");
}

/// A face that has touched another block of the mushroom stays bare.
std::string update_mushroom(const BlockUpdate& update) {
    std::string mushroom = update.now(itself).name;
    for (const Facing side : all_facings) {
        if (base_name(update.now(normal_of(side)).name) == base_name(mushroom)) {
            mushroom = with_flag(mushroom, direction_words[index_of(side)], false);
        }
    }
    return mushroom;
}

constexpr std::array<std::pair<std::string_view, UpdateRule>, 10> java_update_rules{{
    {"*_fence_gate", {update_by<derive_gate_height>}},
    {"chest trapped_chest *copper_chest", {update_chest}},
    {"*rail", {update_rail, true}},
    {"redstone_wire", {update_wire, true}},
    {"tripwire", {update_by<derive_tripwire>}},
    {"chorus_plant", {update_by<derive_chorus_branches>}},
    {"grass_block podzol mycelium", {update_snowy}},
    {"pointed_dripstone", {update_dripstone, true}},
    {"kelp kelp_plant twisting_vines* weeping_vines* cave_vines*", {update_growing_plant}},
    {"*_mushroom_block mushroom_stem", {update_mushroom}},
}};

}  // namespace

UpdateRule update_rule_for(const NamedLook& block, const BlockCatalog& catalog) {
    const Form form = block.look.form;
    if (other_half(block.name, catalog)) {
        return {update_half};
    }
    if (is_luanti_node(block.name, catalog)) {
        if (block.name.starts_with("xpanes:") && block.name.find("door") == std::string::npos) {
            return {update_luanti_pane};
        }
        return {is_joining(form) ? update_by<derive_connections> : nullptr};
    }
    if (is_joining(form)) {
        return {form == Form::wall ? update_wall : update_fence_or_pane};
    }
    if (form == Form::stairs) {
        return {update_stairs};
    }
    for (const auto& [blocks, rule] : java_update_rules) {
        if (is_one_of(block, blocks)) {
            return rule;
        }
    }
    return {};
}

}  // namespace loam
