#include "core/placing/neighbour_rules.h"

#include <algorithm>
#include <bitset>
#include <utility>

#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/blocks/java_catalog.h"
#include "core/formats/upgrade/numeric_states.h"
#include "core/formats/upgrade/states.h"

namespace loam {
namespace {

bool joins_toward(const Neighbours& around, int heading) {
    const NamedLook& block = around(itself);
    const NamedLook& other = around(step_toward(heading));
    const Form form = block.look.form;
    if (other.look.form == Form::gate) {
        return form != Form::pane &&
               (property_of(other.name, "facing").empty() || (heading_of(other.name) + heading) % 2 == 1);
    }
    if (other.look.form == Form::stairs && !java::path_of(other.name).empty()) {
        return heading_of(other.name) == (heading + 2) % 4;
    }
    if (other.look.form == form) {
        return is_one_of(block, "nether_brick_fence") == is_one_of(other, "nether_brick_fence");
    }
    const BlockTraits& traits = other.look.traits;
    return (traits.solid() || (form == Form::pane && traits.collidable() && traits.shape == cube_shape)) &&
           !is_one_of(other, "*pumpkin jack_o_lantern melon *shulker_box *_leaves *chest");
}

std::string_view wire_toward(const Neighbours& around, int heading) {
    const VoxelPos side = step_toward(heading);
    const NamedLook& other = around(side);
    const auto is_wire = [&](VoxelPos at) { return is_one_of(around(at), "redstone_wire"); };
    const auto conducts = [](const NamedLook& block) {
        return block.look.traits.solid() && !is_one_of(block, "glowstone hopper");
    };
    if (!conducts(around(overhead)) && is_wire(side + overhead)) {
        return other.look.traits.solid() ? "up" : "side";
    }
    const bool takes_signal =
        is_one_of(other,
                  "redstone_wire redstone_block redstone_*torch lever *_button *_pressure_plate comparator "
                  "daylight_detector detector_rail trapped_chest tripwire_hook target lectern *lightning_rod "
                  "*sculk_sensor") ||
        (is_one_of(other, "repeater") && (heading_of(other.name) + heading) % 2 == 0) ||
        (is_one_of(other, "observer") && property_of(other.name, "facing") == compass[heading]);
    return takes_signal || (!conducts(other) && is_wire(side - overhead)) ? "side" : "none";
}

std::string derive_wire(const Neighbours& around) {
    return java::with_wire_ends(derive_wire_sides(around));
}

/// A breadth-first search through leaves for the nearest log.
std::string derive_leaf_distance(const Neighbours& around) {
    constexpr int reach = 6;
    constexpr int side = 2 * reach + 1;
    std::bitset<std::size_t{side} * side * side> seen;
    std::vector<VoxelPos> front{itself};
    for (int distance = 1; distance <= reach; ++distance) {
        for (const VoxelPos from : std::exchange(front, {})) {
            for (const Facing facing : all_facings) {
                const VoxelPos at = from + normal_of(facing);
                const std::size_t index = ((at.x + reach) * side + at.y + reach) * side + at.z + reach;
                const std::string_view path = seen[index] ? "" : java::path_of(around(at).name);
                seen[index] = true;
                if (path.ends_with("_log") || path.ends_with("_wood")) {
                    return with_property(around(itself).name, "distance", std::to_string(distance));
                }
                if (path.ends_with("_leaves")) {
                    front.push_back(at);
                }
            }
        }
    }
    // Old leaves with no log in reach stayed until a neighbour changed. So do these; at 7 they would decay.
    return with_property(around(itself).name, "distance", "1");
}

std::string derive_door(const Neighbours& around) {
    std::string door = around(itself).name;
    const std::string& other = around(property_of(door, "half") == "upper" ? -overhead : overhead).name;
    for (const std::string_view alone : {"facing=east", "hinge=right", "open=false", "powered=false"}) {
        if (const auto [key, value] = key_and_value(alone); property_of(door, key).empty()) {
            const std::string_view shared =
                base_name(other) == base_name(door) ? property_of(other, key) : "";
            door = with_property(door, key, shared.empty() ? value : shared);
        }
    }
    return door;
}

constexpr std::string_view tall_plants = "sunflower lilac tall_grass large_fern rose_bush peony";

std::string derive_plant_top(const Neighbours& around) {
    const NamedLook& below = around(-overhead);
    return is_one_of(below, tall_plants) && property_of(below.name, "half") == "lower"
               ? with_property(below.name, "half", "upper")
               : around(itself).name;
}

std::string derive_snow_cover(const Neighbours& around) {
    const std::string_view above = java::path_of(around(overhead).name);
    return above == "snow" || above == "snow_block" ? with_flag(around(itself).name, "snowy", true)
                                                    : around(itself).name;
}

std::string derive_stem(const Neighbours& around) {
    const std::string_view stem = java::path_of(around(itself).name);
    for (int heading = 0; heading < 4; ++heading) {
        if (is_one_of(around(step_toward(heading)), stem == "melon_stem" ? "melon" : "*pumpkin")) {
            return with_property("minecraft:attached_" + std::string(stem), "facing", compass[heading]);
        }
    }
    return around(itself).name;
}

std::string derive_instrument(const Neighbours& around) {
    const std::optional<java::IdAndData> below = java::id_of_state(around(-overhead).name);
    const std::string_view instrument =
        below ? java::find_numeric_id(java::Registry::block, below->id)->instrument : "harp";
    return instrument == "harp" ? around(itself).name
                                : with_property(around(itself).name, "instrument", instrument);
}

std::string derive_repeater_lock(const Neighbours& around) {
    const std::string& repeater = around(itself).name;
    return with_flag(repeater, "locked", std::ranges::any_of(std::array{1, 3}, [&](int turns) {
                         const int side = (heading_of(repeater) + turns) % 4;
                         const NamedLook& other = around(step_toward(side));
                         return is_one_of(other, "repeater comparator") && heading_of(other.name) == side &&
                                property_of(other.name, "powered") == "true";
                     }));
}

/// Fire with no floor clings to what is around it.
std::string derive_fire(const Neighbours& around) {
    const auto clings = [&](VoxelPos side) {
        return !around(-overhead).look.traits.solid() && around(side).look.traits.collidable();
    };
    return with_flag(
        with_side_flags(around(itself).name, [&](int heading) { return clings(step_toward(heading)); }), "up",
        clings(overhead));
}

std::string derive_vine_top(const Neighbours& around) {
    return with_flag(around(itself).name, "up", around(overhead).look.traits.solid());
}

struct Derivation {
    std::string_view blocks;
    /// A property that the block must have, as "key=value", or empty.
    std::string_view condition;
    /// The properties that the rule sets. It applies where the first is absent, or always if there are none.
    std::string_view keys;
    NeighbourRule rule;
};

constexpr std::array<Derivation, 17> derivations{{
    {"*_fence *_wall *_pane iron_bars", "", "north east south west up", derive_connections},
    {"*_stairs", "", "shape", derive_stair_shape},
    {"chest trapped_chest", "", "type", derive_chest_half},
    {"redstone_wire", "", "north east south west", derive_wire},
    {"*_leaves", "", "distance", derive_leaf_distance},
    {"*_door", "half=lower", "hinge powered", derive_door},
    {"*_door", "half=upper", "facing open", derive_door},
    {tall_plants, "half=upper", "", derive_plant_top},
    {"grass_block podzol mycelium", "snowy=false", "", derive_snow_cover},
    {"melon_stem pumpkin_stem", "age=7", "", derive_stem},
    {"note_block", "", "instrument", derive_instrument},
    {"repeater", "", "locked", derive_repeater_lock},
    {"*_fence_gate", "", "in_wall", derive_gate_height},
    {"tripwire", "", "north east south west", derive_tripwire},
    {"chorus_plant", "", "north east south west up down", derive_chorus_branches},
    {"fire", "", "north east south west up", derive_fire},
    {"vine", "", "up", derive_vine_top},
}};

const Derivation* derivation_for(std::string_view state) {
    const auto* found = std::ranges::find_if(derivations, [&](const Derivation& entry) {
        const auto [key, value] = key_and_value(entry.condition);
        return matches_any(entry.blocks, java::path_of(state)) && property_of(state, key) == value;
    });
    return found == derivations.end() ? nullptr : found;
}

}  // namespace

std::string derive_connections(const Neighbours& around) {
    const NamedLook& block = around(itself);
    if (block.look.form != Form::wall) {
        return with_side_flags(block.name, [&](int heading) { return joins_toward(around, heading); });
    }
    std::string wall = block.name;
    int sides = 0;
    for (int heading = 0; heading < 4; ++heading) {
        sides |= (joins_toward(around, heading) ? 1 : 0) << heading;
        wall = with_property(wall, compass[heading], (sides >> heading & 1) != 0 ? "low" : "none");
    }
    const bool has_post = (sides != 0b0101 && sides != 0b1010) || around(overhead).name != "air";
    return java::path_of(wall).empty() ? wall : with_flag(wall, "up", has_post);
}

std::string derive_stair_shape(const Neighbours& around) {
    const std::string& stairs = around(itself).name;
    const int heading = heading_of(stairs);
    // The heading of stairs in the same half, or -1.
    const auto stairs_toward = [&](int side) {
        const NamedLook& other = around(step_toward(side));
        const bool matches = other.look.form == Form::stairs &&
                             is_top_half(other.name) == is_top_half(stairs) &&
                             java::path_of(other.name).empty() == java::path_of(stairs).empty();
        return matches ? heading_of(other.name) : -1;
    };
    // Stairs across the high side make an outer corner, and across the low side an inner one, unless a
    // straight run continues on the side that would change.
    for (const bool inner : {false, true}) {
        const int across = stairs_toward(heading + (inner ? 2 : 0));
        if (across >= 0 && (across + heading) % 2 == 1 &&
            stairs_toward(across + (inner ? 0 : 2)) != heading) {
            return with_property(
                stairs, "shape",
                std::string(inner ? "inner_" : "outer_") + (across == (heading + 1) % 4 ? "right" : "left"));
        }
    }
    return with_property(stairs, "shape", "straight");
}

std::string derive_chest_half(const Neighbours& around) {
    constexpr int longest_row = 256;
    const std::string& chest = around(itself).name;
    const VoxelPos clockwise = step_toward(heading_of(chest) + 1);
    // A row, which only an editor can make, is paired off from one end.
    int beyond = 0;
    while (beyond <= longest_row && around(clockwise * (beyond + 1)).name == chest) {
        ++beyond;
    }
    const bool is_right = beyond + 1 < longest_row && beyond % 2 == 0 && around(-clockwise).name == chest;
    return with_property(chest, "type",
                         beyond < longest_row && beyond % 2 == 1 ? "left" : (is_right ? "right" : "single"));
}

std::string derive_gate_height(const Neighbours& around) {
    const VoxelPos side = step_toward(heading_of(around(itself).name) + 1);
    return with_flag(around(itself).name, "in_wall",
                     is_one_of(around(side), "*_wall") || is_one_of(around(-side), "*_wall"));
}

std::string derive_tripwire(const Neighbours& around) {
    return with_side_flags(around(itself).name, [&](int heading) {
        const NamedLook& other = around(step_toward(heading));
        return is_one_of(other, "tripwire") ||
               (is_one_of(other, "tripwire_hook") && heading_of(other.name) == (heading + 2) % 4);
    });
}

std::string derive_chorus_branches(const Neighbours& around) {
    std::string plant = with_side_flags(around(itself).name, [&](int heading) {
        return is_one_of(around(step_toward(heading)), "chorus_*");
    });
    plant = with_flag(plant, "up", is_one_of(around(overhead), "chorus_*"));
    return with_flag(plant, "down", is_one_of(around(-overhead), "chorus_* end_stone"));
}

std::string derive_wire_sides(const Neighbours& around) {
    std::string wire = around(itself).name;
    for (int heading = 0; heading < 4; ++heading) {
        wire = with_property(wire, compass[heading], wire_toward(around, heading));
    }
    return wire;
}

std::string without_derived_properties(std::string state) {
    if (const Derivation* derivation = derivation_for(state)) {
        for (const std::string_view key : split(derivation->keys, ' ')) {
            state = without_property(state, key);
        }
    }
    return state;
}

NeighbourRule neighbour_rule_for(const NamedLook& block) {
    if (java::path_of(block.name).empty()) {
        return is_joining(block.look.form) && property_of(block.name, "north").empty() ? derive_connections
                                                                                       : nullptr;
    }
    // Blocks from newer chunks of the same world already have all their properties.
    const Derivation* derivation = derivation_for(block.name);
    return derivation != nullptr && property_of(block.name, split(derivation->keys, ' ').front()).empty()
               ? derivation->rule
               : nullptr;
}

}  // namespace loam
