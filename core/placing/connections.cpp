#include "core/placing/connections.h"

#include <bit>

#include "core/blocks/luanti_node.h"
#include "core/placing/block_facts.h"
#include "core/placing/neighbour_rules.h"

namespace loam {
namespace {

/// 1.16 gave walls two heights, and joined them to panes.
constexpr int tall_walls_version = 2566;

// Sets of headings, with a bit for each.
constexpr unsigned north_and_south = 0b0101;
constexpr unsigned east_and_west = 0b1010;

bool has_arm_toward(const BlockUpdate& update, int heading) {
    const NamedLook& block = update.now(itself);
    const NamedLook& other = update.now(step_toward(heading));
    const Form form = block.look.form;
    if (other.look.form == Form::gate) {
        return form != Form::pane && (heading_of(other.name) + heading) % 2 == 1;
    }
    if (other.look.form == form) {
        return is_one_of(block, "nether_brick_fence") == is_one_of(other, "nether_brick_fence");
    }
    if (is_joining(other.look.form)) {
        return form != Form::fence && other.look.form != Form::fence && update.version >= tall_walls_version;
    }
    return has_full_face(other, opposite(compass_facings[heading])) &&
           !is_one_of(other, "*_leaves barrier *pumpkin jack_o_lantern melon *shulker_box");
}

bool covers_arm(const NamedLook& above, int heading) {
    if (is_joining(above.look.form)) {
        return matches_any("true low tall", property_of(above.name, compass[heading]));
    }
    if (above.look.form == Form::gate) {
        return !has_flag(above.name, "open") && (heading_of(above.name) + heading) % 2 == 1;
    }
    return has_full_face(above, Facing::neg_y);
}

/// Whether the block rests on the middle of a wall.
bool needs_post(const NamedLook& above) {
    if (has_full_face(above, Facing::neg_y) || is_joining(above.look.form)) {
        return true;
    }
    if (above.look.form == Form::gate) {
        return !has_flag(above.name, "open");
    }
    return !has_flag(above.name, "hanging") &&
           is_one_of(above,
                     "*torch *sign *_banner *_pressure_plate tripwire *lantern *_rod *chain *_head *_skull "
                     "flower_pot potted_* *candle *cake *chest *anvil hopper brewing_stand lectern "
                     "decorated_pot sea_pickle *_egg cactus cactus_flower");
}

bool has_wall_post(unsigned arms, unsigned tall_arms, const NamedLook& above) {
    const bool is_symmetric = arms == north_and_south || arms == east_and_west || std::popcount(arms) == 4;
    if (!is_symmetric || (above.look.form == Form::wall && property_of(above.name, "up") != "false")) {
        return true;
    }
    return (tall_arms & north_and_south) != north_and_south && (tall_arms & east_and_west) != east_and_west &&
           needs_post(above);
}

}  // namespace

std::string update_fence_or_pane(const BlockUpdate& update) {
    return with_side_flags(update.now(itself).name,
                           [&](int heading) { return has_arm_toward(update, heading); });
}

std::string update_wall(const BlockUpdate& update) {
    std::string wall = update.now(itself).name;
    const NamedLook& above = update.now(overhead);
    const java::Block* entry = catalogue_entry(wall, update.version);
    const bool has_flags = entry != nullptr ? entry->allows("north", "true")
                                            : matches_any("true false", property_of(wall, "north"));
    const bool has_heights = !has_flags && update.version >= java::flattening_version;
    unsigned arms = 0;
    unsigned tall_arms = 0;
    for (int heading = 0; heading < 4; ++heading) {
        const bool has_arm = has_arm_toward(update, heading);
        const bool is_tall = has_arm && has_heights && covers_arm(above, heading);
        arms |= (has_arm ? 1U : 0U) << heading;
        tall_arms |= (is_tall ? 1U : 0U) << heading;
        wall = has_flags
                   ? with_flag(wall, compass[heading], has_arm)
                   : with_property(wall, compass[heading], is_tall ? "tall" : (has_arm ? "low" : "none"));
    }
    return with_flag(wall, "up",
                     has_heights
                         ? has_wall_post(arms, tall_arms, above)
                         : (arms != north_and_south && arms != east_and_west) || !is_air_block(above));
}

std::string update_luanti_pane(const BlockUpdate& update) {
    const std::string joined = derive_connections(update.now);
    unsigned arms = 0;
    for (int heading = 0; heading < 4; ++heading) {
        arms |= (has_flag(joined, compass[heading]) ? 1U : 0U) << heading;
    }
    constexpr std::string_view flat = "_flat";
    LuantiNode node = node_for(joined, update.catalog);
    if (node.name.ends_with(flat)) {
        node.name.resize(node.name.size() - flat.size());
    }
    if ((arms & north_and_south) != 0 && (arms & east_and_west) != 0) {
        node.param2 = 0;
    } else {
        node.name += flat;
        node.param2 = arms == 0 ? node.param2 : std::bit_width(arms) & 3;
    }
    return with_side_flags(block_for(node, update.catalog),
                           [&](int heading) { return (arms >> heading & 1) != 0; });
}

}  // namespace loam
