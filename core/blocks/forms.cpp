#include "core/blocks/forms.h"

#include <utility>

#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/math/mask.h"
#include "core/math/orientation.h"

namespace loam {
namespace {

constexpr int half_shape_units = shape_units / 2;

/// The number of shapes in each family, which determines the first id of the next. A step is a slab with any
/// of the four quarters of the other half: bit 0 is at -x -z, then clockwise from above. A fence, wall or
/// pane has a bit for each heading that it connects to.
constexpr int side_mask_count = 16;
constexpr int snow_depth_count = 7;
enum : ShapeId {
    first_step_shape = 1,
    first_fence_shape = first_step_shape + 2 * side_mask_count,
    first_wall_shape = first_fence_shape + side_mask_count,
    first_pane_shape = first_wall_shape + side_mask_count,
    first_layer_shape = first_pane_shape + side_mask_count,
    first_board_shape = first_layer_shape + snow_depth_count,
    first_sheet_shape = first_board_shape + 6,
    first_stick_shape = first_sheet_shape + 6,
    post_shape = first_stick_shape + 5,
    small_shape,
    cross_shape,
    crop_shape,
    cactus_shape
};

Box upright_box(int inset, int bottom, int top) {
    return {{inset, bottom, inset}, {last_shape_unit - inset, top, last_shape_unit - inset}};
}

/// Rotates `box` about the centre of the voxel.
Box rotated_in_voxel(const Box& box, int quarter_turns) {
    return Placement{{}, {quarter_turns}}.transform(upright_box(0, 0, last_shape_unit))(box);
}

/// Returns `boxes` plus, for each bit n of `side_mask`, `parts` rotated by n quarter turns.
std::vector<Box> with_parts(std::vector<Box> boxes, int side_mask, std::initializer_list<Box> parts) {
    for_each_bit(static_cast<unsigned>(side_mask), [&](int turns) {
        for (const Box& part : parts) {
            boxes.push_back(rotated_in_voxel(part, turns));
        }
    });
    return boxes;
}

Box box_against(Facing side, int thickness) {
    Box box = upright_box(0, 0, last_shape_unit);
    (is_positive(side) ? box.min : box.max)[axis_of(side)] =
        is_positive(side) ? shape_units - thickness : thickness - 1;
    return box;
}

/// Four upright panels, each `inset` from a side, that make a # when seen from above.
std::vector<Panel> crossed_panels(int inset) {
    return {{Facing::neg_x, {inset, 0, 0}, {0, 16, 0}, {0, 0, 16}},
            {Facing::pos_x, {shape_units - inset, 0, 0}, {0, 16, 0}, {0, 0, 16}},
            {Facing::neg_z, {0, 0, inset}, {16, 0, 0}, {0, 16, 0}},
            {Facing::pos_z, {0, 0, shape_units - inset}, {16, 0, 0}, {0, 16, 0}}};
}

int connections_of(std::string_view name) {
    int side_mask = 0;
    for (int heading = 0; heading < 4; ++heading) {
        const std::string_view value = property_of(name, compass[heading]);
        side_mask |= (!value.empty() && value != "false" && value != "none" ? 1 : 0) << heading;
    }
    return side_mask;
}

int stairs_for(std::string_view name) {
    // For stairs that rise toward north; each quarter turn moves the bits up by one.
    constexpr std::array<std::pair<std::string_view, int>, 4> corners{
        {{"inner_left", 0b1011}, {"inner_right", 0b0111}, {"outer_left", 0b0001}, {"outer_right", 0b0010}}};
    const auto* corner =
        std::ranges::find(corners, property_of(name, "shape"), [](const auto& entry) { return entry.first; });
    const int side_mask = (corner == corners.end() ? 0b0011 : corner->second) << heading_of(name);
    return first_step_shape + (property_of(name, "half") == "top" ? side_mask_count : 0) +
           (side_mask | side_mask >> 4) % side_mask_count;
}

/// The index of the side that a block is attached to, opposite to its facing.
int attachment_side(std::string_view name, int further_turns = 0) {
    const int connections = connections_of(name);
    return index_of(compass_facings[connections != 0 ? std::countr_zero(static_cast<unsigned>(connections))
                                                     : (heading_of(name) + 2 + further_turns) % 4]);
}

int thin_shape_for(Form form, std::string_view name) {
    const bool open = property_of(name, "open") == "true";
    if (form == Form::trapdoor && !open) {
        return first_board_shape +
               index_of(property_of(name, "half") == "top" ? Facing::pos_y : Facing::neg_y);
    }
    const int swing = form == Form::door && open ? (property_of(name, "hinge") == "right" ? 3 : 1) : 0;
    return (form == Form::sheet ? first_sheet_shape : first_board_shape) + attachment_side(name, swing);
}

int shape_number(Form form, std::string_view name) {
    switch (form) {
    case Form::slab:
        return property_of(name, "type") == "double"
                   ? cube_shape
                   : first_step_shape + (property_of(name, "type") == "top" ? side_mask_count : 0);
    case Form::stairs:
        return stairs_for(name);
    case Form::fence:
    case Form::wall:
    case Form::pane:
        return first_fence_shape +
               (static_cast<int>(form) - static_cast<int>(Form::fence)) * side_mask_count +
               connections_of(name);
    case Form::gate:
        return property_of(name, "open") == "true" ? first_sheet_shape + attachment_side(name, 1)
                                                   : first_fence_shape + (0b1010 >> heading_of(name) % 2);
    case Form::carpet:
        return first_sheet_shape + index_of(Facing::neg_y);
    case Form::layers: {
        const auto depth = static_cast<int>(
            std::clamp<std::int64_t>(parse_integer(property_of(name, "layers")).value_or(1), 1, 8));
        return depth > snow_depth_count ? cube_shape : first_layer_shape + depth - 1;
    }
    case Form::door:
    case Form::trapdoor:
    case Form::sheet:
        return thin_shape_for(form, name);
    case Form::stick: {
        const bool on_wall = !property_of(name, "facing").empty() && property_of(name, "face") != "floor";
        return first_stick_shape + (on_wall ? heading_of(name) : 4);
    }
    case Form::post:
        return post_shape;
    case Form::small:
        return small_shape;
    case Form::cross:
    case Form::crop:
    case Form::cactus:
        return cross_shape + static_cast<int>(form) - static_cast<int>(Form::cross);
    case Form::cube:
    case Form::log:
        break;
    }
    return cube_shape;
}

}  // namespace

ShapeId shape_for(Form form, std::string_view block_name) {
    return static_cast<ShapeId>(shape_number(form, block_name));
}

std::map<std::string, std::vector<std::string>> properties_of_form(Form form) {
    const std::vector<std::string> headings(compass.begin(), compass.end());
    const std::vector<std::string> flag{"false", "true"};
    const std::vector<std::string> halves{"bottom", "top"};
    switch (form) {
    case Form::log:
        return {{"axis", {"y", "x", "z"}}};
    case Form::slab:
        return {{"type", {"bottom", "top", "double"}}};
    case Form::stairs:
        return {{"facing", headings},
                {"half", halves},
                {"shape", {"straight", "inner_left", "inner_right", "outer_left", "outer_right"}}};
    case Form::fence:
    case Form::pane:
        return {{"north", flag}, {"east", flag}, {"south", flag}, {"west", flag}};
    case Form::wall: {
        const std::vector<std::string> side{"none", "low", "tall"};
        return {{"north", side}, {"east", side}, {"south", side}, {"west", side}, {"up", {"true", "false"}}};
    }
    case Form::gate:
        return {{"facing", headings}, {"open", flag}};
    case Form::door:
        return {
            {"facing", headings}, {"half", {"lower", "upper"}}, {"open", flag}, {"hinge", {"left", "right"}}};
    case Form::trapdoor:
        return {{"facing", headings}, {"open", flag}, {"half", halves}};
    case Form::sheet:
    case Form::stick:
        return {{"facing", headings}};
    case Form::layers:
        return {{"layers", {"1", "2", "3", "4", "5", "6", "7", "8"}}};
    default:
        return {};
    }
}

std::vector<ShapePlan> shape_plans() {
    std::vector<ShapePlan> plans(cactus_shape + 1);
    plans[cube_shape] = {{upright_box(0, 0, last_shape_unit)}, std::vector<Panel>{}};
    for (int side_mask = 0; side_mask < side_mask_count; ++side_mask) {
        for (const int low : {0, half_shape_units}) {
            plans[first_step_shape + (low == 0 ? 0 : side_mask_count) + side_mask] = {
                with_parts({upright_box(0, low, low + half_shape_units - 1)}, side_mask,
                           {{{0, half_shape_units - low, 0},
                             {half_shape_units - 1, last_shape_unit - low, half_shape_units - 1}}})};
        }
        plans[first_fence_shape + side_mask] = {
            with_parts({upright_box(6, 0, last_shape_unit)}, side_mask,
                       {{{7, 6, 0}, {8, 8, 5}}, {{7, 12, 0}, {8, 14, 5}}})};
        plans[first_wall_shape + side_mask] = {
            with_parts({upright_box(4, 0, last_shape_unit)}, side_mask, {{{5, 0, 0}, {10, 13, 3}}})};
        plans[first_pane_shape + side_mask] = {with_parts({upright_box(7, 0, last_shape_unit)}, side_mask,
                                                          {{{7, 0, 0}, {8, last_shape_unit, 6}}})};
    }
    for (int depth = 1; depth <= snow_depth_count; ++depth) {
        plans[first_layer_shape + depth - 1] = {{box_against(Facing::neg_y, 2 * depth)}};
    }
    for (const Facing side : all_facings) {
        plans[first_board_shape + index_of(side)] = {{box_against(side, 3)}};
        plans[first_sheet_shape + index_of(side)] = {{box_against(side, 1)}};
    }
    for (int heading = 0; heading < 4; ++heading) {
        plans[first_stick_shape + heading] = {
            {rotated_in_voxel({{7, 4, 14}, {8, 12, last_shape_unit}}, heading)}};
    }
    plans[first_stick_shape + 4] = {{upright_box(7, 0, 9)}};
    plans[post_shape] = {{upright_box(7, 0, last_shape_unit)}};
    plans[small_shape] = {{upright_box(5, 0, 7)}};

    constexpr VoxelPos up{0, shape_units, 0};
    plans[cross_shape] = {{upright_box(3, 0, 11)},
                          std::vector<Panel>{{Facing::pos_z, {0, 0, 2}, {16, 0, 12}, up},
                                             {Facing::pos_z, {0, 0, 14}, {16, 0, -12}, up}}};
    plans[crop_shape] = {{upright_box(0, 0, 13)}, crossed_panels(4)};
    std::vector<Panel> column = crossed_panels(2);
    for (const Facing facing : {Facing::neg_y, Facing::pos_y}) {
        column.push_back(
            {facing, {0, is_positive(facing) ? shape_units : 0, 0}, {16, 0, 0}, {0, 0, 16}, ~SideArea()});
    }
    plans[cactus_shape] = {{upright_box(2, 0, last_shape_unit)}, column};
    return plans;
}

}  // namespace loam
