#include "core/placing/orient_form.h"

#include "core/placing/block_facts.h"

namespace loam {
namespace {

/// A door mirrors one beside it, or else hinges on the side with more wall, or else on the clicked side.
bool hinges_right(const PlacementContext& context) {
    const VoxelPos right = step_toward(context.heading() + 1);
    const auto walls_at = [&](VoxelPos side) {
        return (is_full_cube(context.around(side)) ? 1 : 0) +
               (is_full_cube(context.around(side + overhead)) ? 1 : 0);
    };
    const auto is_door_at = [&](VoxelPos side) {
        const NamedLook& other = context.around(side);
        return other.look.form == Form::door && property_of(other.name, "half") != "upper";
    };
    const int balance = walls_at(right) - walls_at(-right);
    if ((is_door_at(-right) && !is_door_at(right)) || balance > 0) {
        return true;
    }
    return balance == 0 && is_door_at(right) == is_door_at(-right) && context.right;
}

}  // namespace

std::string orient_form(std::string_view name, Form form, const PlacementContext& context) {
    const std::string_view half = context.takes_top() ? "top" : "bottom";
    const int heading = context.heading();
    switch (form) {
    case Form::log:
        return with_property_unless(name, "axis", axis_names[axis_of(context.onto)], "y");
    case Form::slab:
        return property_of(name, "type") == "double" ? std::string(name)
                                                     : with_property_unless(name, "type", half, "bottom");
    case Form::stairs:
        return with_property_unless(with_heading(name, heading), "half", half, "bottom");
    case Form::gate:
        return with_heading(name, heading);
    case Form::door:
        return with_property(with_property(with_heading(name, heading), "half", "lower"), "hinge",
                             hinges_right(context) ? "right" : "left");
    case Form::trapdoor:
        return with_property(
            with_heading(name, context.is_on_side() ? heading_toward(context.onto) : heading + 2), "half",
            half);
    case Form::sheet:
        return with_heading(name, context.away_from_wall());
    case Form::stick:
        return context.is_on_side() ? with_heading(name, context.away_from_wall())
                                    : without_property(name, "facing");
    default:
        return std::string(name);
    }
}

}  // namespace loam
