#include "core/placing/orient_java.h"

#include <fmt/format.h>

#include <cmath>

#include "core/formats/upgrade/lasting_state.h"
#include "core/formats/upgrade/states.h"
#include "core/placing/block_facts.h"
#include "core/placing/neighbour_rules.h"
#include "core/placing/orient_form.h"

namespace loam {
namespace {

std::string_view direction_word(Facing facing) {
    return direction_words[index_of(facing)];
}

std::string with_direction(std::string_view state, Facing facing) {
    return with_property(state, "facing", direction_word(facing));
}

/// Exchanges a torch, a sign, a banner, a head or a coral fan for its form on a wall, or back.
std::string in_form_for_face(const std::string& state, bool on_wall) {
    std::string path(java::path_of(state));
    if (!matches_any("*torch *sign *_banner *_head *_skull *_fan", path)) {
        return state;
    }
    constexpr std::string_view wall = "wall_";
    if (const std::size_t at = path.find(wall); at != std::string::npos) {
        path.erase(at, wall.size());
    }
    if (on_wall) {
        path.insert(path.ends_with("hanging_sign") ? path.rfind("hanging") : path.rfind('_') + 1, wall);
    }
    if (java::history(path).empty() || path == java::path_of(state)) {
        return state;
    }
    return without_property(without_property(with_base_name(state, java::full_name(path)), "facing"),
                            "rotation");
}

template <Form form>
std::string placed_as(std::string_view state, const PlacementContext& click) {
    return orient_form(state, form, click);
}

template <int quarter_turns>
std::string placed_by_heading(std::string_view state, const PlacementContext& click) {
    return with_heading(state, click.heading() + quarter_turns);
}

template <int sixteenths>
std::string placed_by_rotation(std::string_view state, const PlacementContext& click) {
    return with_property(state, "rotation",
                         std::to_string((std::lround(click.yaw / 22.5) + sixteenths) & 15));
}

std::string placed_toward_player(std::string_view state, const PlacementContext& click) {
    return with_direction(state, opposite(click.looking()));
}

std::string placed_observer(std::string_view state, const PlacementContext& click) {
    return with_direction(state, click.looking());
}

std::string placed_out_of_face(std::string_view state, const PlacementContext& click) {
    return with_direction(state, click.onto);
}

/// On the tip of another rod, it points back.
std::string placed_end_rod(std::string_view state, const PlacementContext& click) {
    const NamedLook& clicked = click.around(-normal_of(click.onto));
    const bool meets =
        is_one_of(clicked, "end_rod") && property_of(clicked.name, "facing") == direction_word(click.onto);
    return with_direction(state, meets ? opposite(click.onto) : click.onto);
}

std::string placed_hopper(std::string_view state, const PlacementContext& click) {
    return with_direction(state, click.is_on_side() ? opposite(click.onto) : Facing::neg_y);
}

std::string placed_cocoa(std::string_view state, const PlacementContext& click) {
    return with_heading(state, click.away_from_wall() + 2);
}

std::string placed_switch(std::string_view state, const PlacementContext& click) {
    if (click.is_on_side()) {
        return with_property(with_direction(state, click.onto), "face", "wall");
    }
    return with_property(with_heading(state, click.heading()), "face",
                         click.takes_top() ? "ceiling" : "floor");
}

std::string placed_bell(std::string_view state, const PlacementContext& click) {
    if (click.is_on_side()) {
        return with_property(with_direction(state, opposite(click.onto)), "attachment",
                             click.is_supported(click.onto) ? "double_wall" : "single_wall");
    }
    return with_property(with_heading(state, click.heading()), "attachment",
                         click.takes_top() ? "ceiling" : "floor");
}

/// Whether a block that either stands or hangs does the latter.
bool hangs_from_ceiling(const PlacementContext& click) {
    if (!click.is_on_side()) {
        return click.takes_top();
    }
    const bool has_ceiling = click.is_supported(Facing::pos_y);
    return has_ceiling == click.is_supported(Facing::neg_y) ? has_ceiling && click.pitch > 0 : has_ceiling;
}

std::string placed_lantern(std::string_view state, const PlacementContext& click) {
    return with_flag(state, "hanging", hangs_from_ceiling(click));
}

std::string placed_dripstone(std::string_view state, const PlacementContext& click) {
    return with_property(state, "vertical_direction", hangs_from_ceiling(click) ? "down" : "up");
}

/// Under a full face it has two chains and turns by quarters. Under anything else they meet in a point.
std::string placed_hanging_sign(std::string_view state, const PlacementContext& click) {
    const bool is_square =
        click.is_supported(Facing::pos_y) || is_one_of(click.around(overhead), "*_hanging_sign");
    return with_flag(is_square ? with_property(state, "rotation", std::to_string(4 * click.heading()))
                               : placed_by_rotation<0>(state, click),
                     "attached", !is_square);
}

/// Its bar sticks out of the wall, so it faces along the wall.
std::string placed_wall_hanging_sign(std::string_view state, const PlacementContext& click) {
    const int along = click.away_from_wall() + 1;
    const bool looks_along = std::abs(std::remainder(click.yaw - 90 * along, 360)) < 90;
    return with_heading(state, along + (looks_along ? 2 : 0));
}

std::string with_front_and_top(std::string_view state, Facing front, int top_heading) {
    return with_property(
        state, "orientation",
        fmt::format("{}_{}", direction_word(front), axis_of(front) == 1 ? compass[top_heading & 3] : "up"));
}

std::string placed_crafter(std::string_view state, const PlacementContext& click) {
    const Facing front = opposite(click.looking());
    return with_front_and_top(state, front, click.heading() + (front == Facing::neg_y ? 2 : 0));
}

std::string placed_jigsaw(std::string_view state, const PlacementContext& click) {
    return catalogue_entry(state, click.version)->property("facing") != nullptr
               ? with_direction(state, click.onto)
               : with_front_and_top(state, click.onto, click.heading() + 2);
}

std::string placed_portal(std::string_view state, const PlacementContext& click) {
    return with_property(state, "axis", click.heading() % 2 == 0 ? "x" : "z");
}

std::string placed_rail(std::string_view state, const PlacementContext& click) {
    return with_property(state, "shape", click.heading() % 2 == 0 ? "north_south" : "east_west");
}

/// A cross, since a dot would stay one.
std::string placed_wire(std::string_view state, const PlacementContext& /*click*/) {
    return with_property(state, "north", "side");
}

/// It covers the clicked face, and those that its like covers there already.
std::string placed_on_faces(std::string_view state, const PlacementContext& click) {
    const bool is_vine = java::path_of(state) == "vine";
    const Facing support = is_vine && click.onto == Facing::pos_y
                               ? compass_facings[(click.away_from_wall() + 2) & 3]
                               : opposite(click.onto);
    const std::string& old = click.around(itself).name;
    std::string covered(state);
    for (const Facing side : all_facings) {
        if (!is_vine || side != Facing::neg_y) {
            const bool was_covered =
                base_name(old) == base_name(state) && has_flag(old, direction_word(side));
            covered = with_flag(covered, direction_word(side), side == support || was_covered);
        }
    }
    return covered;
}

/// It joins a single chest beside it that faces the same way.
std::string placed_chest(std::string_view state, const PlacementContext& click) {
    const std::string chest = with_heading(state, click.heading() + 2);
    for (const int turns : {1, 3}) {
        const std::string& other = click.around(step_toward(heading_of(chest) + turns)).name;
        if (base_name(other) == base_name(chest) && heading_of(other) == heading_of(chest) &&
            !matches_any("left right", property_of(other, "type"))) {
            return with_property(chest, "type", turns == 1 ? "left" : "right");
        }
    }
    return with_property(chest, "type", "single");
}

struct PlacementRule {
    std::string_view blocks;
    /// A property that the block must have, as "key=value", or empty.
    std::string_view condition;
    std::string (*place)(std::string_view state, const PlacementContext& click);
};

/// The first that matches applies.
constexpr std::array<PlacementRule, 29> placement_rules{{
    {"*_stairs", "", placed_as<Form::stairs>},
    {"*_slab", "", placed_as<Form::slab>},
    {"*_door", "", placed_as<Form::door>},
    {"*_trapdoor", "", placed_as<Form::trapdoor>},
    {"*_fence_gate *_bed *campfire decorated_pot calibrated_sculk_sensor", "", placed_by_heading<0>},
    {"*anvil", "", placed_by_heading<1>},
    {"*chest", "type=left", placed_chest},
    {"*_wall_hanging_sign", "", placed_wall_hanging_sign},
    {"*_hanging_sign", "", placed_hanging_sign},
    {"*wall_* ladder tripwire_hook", "facing=north", placed_as<Form::sheet>},
    {"*_head *_skull", "rotation=0", placed_by_rotation<8>},
    {"*", "rotation=0", placed_by_rotation<0>},
    {"*", "face=wall", placed_switch},
    {"bell", "", placed_bell},
    {"cocoa", "", placed_cocoa},
    {"hopper", "", placed_hopper},
    {"observer", "", placed_observer},
    {"end_rod", "", placed_end_rod},
    {"*shulker_box *lightning_rod amethyst_cluster *_amethyst_bud", "", placed_out_of_face},
    {"crafter", "", placed_crafter},
    {"jigsaw", "", placed_jigsaw},
    {"*lantern", "hanging=true", placed_lantern},
    {"*", "vertical_direction=up", placed_dripstone},
    {"nether_portal", "", placed_portal},
    {"*rail", "", placed_rail},
    {"redstone_wire", "", placed_wire},
    {"vine glow_lichen sculk_vein resin_clump", "", placed_on_faces},
    {"*", "axis=y", placed_as<Form::log>},
    {"*", "facing=up", placed_toward_player},
}};

std::string with_direction_of_click(const std::string& state, const java::Block& block,
                                    const PlacementContext& click) {
    for (const PlacementRule& rule : placement_rules) {
        const auto [key, value] = key_and_value(rule.condition);
        if (matches_any(rule.blocks, block.name) && (key.empty() || block.allows(key, value))) {
            return rule.place(state, click);
        }
    }
    return block.allows("facing", "north") ? placed_by_heading<2>(state, click) : state;
}

/// Sets what the game takes from the place, unless the state spells it out.
std::string with_state_of_place(std::string state, const java::Block& block, const PlacementContext& click) {
    const auto suggest = [&](std::string_view key, bool value) {
        if (block.property(key) != nullptr && property_of(state, key).empty()) {
            state = with_flag(state, key, value);
        }
    };
    suggest("waterlogged", click.version >= java::flattening_version && holds_water(click.around(itself)));
    if (block.name.ends_with("campfire")) {
        suggest("lit", !has_flag(state, "waterlogged"));
        suggest("signal_fire", is_one_of(click.around(-overhead), "hay_block"));
    }
    const NamedLook placed{state};
    const NeighbourRule rule =
        is_one_of(placed, "note_block repeater fire") ? neighbour_rule_for(placed) : nullptr;
    const auto with_placed = [&](VoxelPos at) -> const NamedLook& {
        return at == itself ? placed : click.around(at);
    };
    return rule != nullptr ? rule(with_placed) : state;
}

}  // namespace

std::string orient_java_block(std::string_view name, const PlacementContext& context) {
    std::string state = in_form_for_face(std::string(name), context.is_on_side());
    const java::Block* own = java::find_block(java::path_of(state), context.version);
    if (context.version >= java::flattening_version && (own == nullptr || !own->allows(state))) {
        // It was chosen by the name or the properties of another version.
        state =
            java::convert_state(state, catalogue_entry(state, context.version)->since, context.version).state;
    }
    const java::Block& block = *catalogue_entry(state, context.version);
    state = with_direction_of_click(state, block, context);
    if (block.allows("half", "lower")) {
        state = with_property(state, "half", "lower");
    } else if (block.allows("part", "foot")) {
        state = with_property(state, "part", "foot");
    }
    return java::lasting_state(with_state_of_place(state, block, context), block.since);
}

}  // namespace loam
