#include "core/operations/voxel_parameters.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/base/text.h"
#include "core/blocks/block_name.h"

namespace loam {

Parameter region_parameter() {
    return parameter_of({.key = "box",
                         .label = "Box",
                         .help = "Two opposite corners, both included.",
                         .kind = Setting::Kind::box})
        .required()
        .from(Parameter::Source::selection);
}

Parameter place_parameter() {
    return voxel_parameter("at", "At", "The voxel to start from.").required().from(Parameter::Source::cursor);
}

Parameter path_parameter() {
    Parameter path = place_parameter().repeatable();
    path.help = "A place on the stroke. Repeat it to go on in a straight line.";
    return path;
}

Parameter block_position_parameter() {
    Parameter position = place_parameter();
    position.help = "Where the block is.";
    return position;
}

VoxelPos block_position(const OperationArguments& arguments) {
    const VoxelPos pos = arguments.voxel("at");
    if (!world_box.contains(pos)) {
        throw UsageError(fmt::format("{} is outside the world", to_string(pos)));
    }
    return pos;
}

Parameter block_parameter() {
    return parameter_of({.key = "block",
                         .label = "Block",
                         .help = "Such as loam:stone, #c0ffee or air, or a mix such as \"stone*3; dirt\".",
                         .kind = Setting::Kind::mix})
        .from(Parameter::Source::style);
}

Parameter facing_parameter(std::string_view key, std::string_view label, std::string_view help) {
    return choice_parameter(key, label, {"west", "east", "down", "up", "north", "south"}, help)
        .with_default("up");
}

Parameters with_style(Parameters parameters) {
    constexpr Range anywhere{"", -world_radius, world_radius};
    const Parameters style{
        parameter_of(*std::ranges::find(style_options(), "mask", &Setting::key)),
        blocks_parameter("only", "Only", "Change only these blocks, with semicolons between."),
        real_parameter("mirror_x", "Mirror x", anywhere,
                       "Repeat the edit across the plane at this x. 10.5 is the middle of block 10."),
        real_parameter("mirror_z", "Mirror z", anywhere, "Repeat the edit across the plane at this z."),
        text_parameter("seed", "Seed", "N", "Seeds the random choices.").with_default("0")};
    for (const Parameter& parameter : style) {
        parameters.push_back(parameter.from(Parameter::Source::style));
    }
    return parameters;
}

Parameters with_connecting_style(Parameters parameters) {
    parameters.push_back(parameter_of(*std::ranges::find(style_options(), "connect", &Setting::key))
                             .from(Parameter::Source::style));
    return with_style(std::move(parameters));
}

Parameter no_entities_parameter() {
    return flag_parameter("no_entities", "Without entities",
                          "Leave creatures, item frames and paintings alone.");
}

Parameter no_biomes_parameter() {
    return flag_parameter("no_biomes", "Without biomes", "Keep the biomes of the place where the blocks go.");
}

Parameters with_piece(Parameters parameters) {
    parameters.insert(parameters.end(),
                      {flag_parameter("with_air", "With air", "Air in the source replaces what it lands on."),
                       no_entities_parameter(), no_biomes_parameter()});
    return parameters;
}

Piece piece_of(const OperationContext& context) {
    const OperationArguments& arguments = context.arguments;
    return Piece::of(context.transaction.original(), arguments.region(), arguments.enabled("with_air"))
        .carrying(context.transaction, arguments.region(),
                  {!arguments.enabled("no_biomes"), !arguments.enabled("no_entities")});
}

Parameters transform_parameters() {
    return with_connecting_style(with_piece(
        {region_parameter(),
         voxel_parameter("at", "Lowest corner",
                         "Where the lowest corner goes. Without it, that corner stays.")
             .from(Parameter::Source::cursor),
         choice_parameter("flip", "Flip", {axis_names.begin(), axis_names.end()},
                          "Reverses an axis, before rotating.")
             .repeatable(),
         text_parameter("rotate", "Rotate", "DEGREES", "A multiple of 90, clockwise as seen from above.",
                        check_with<parse_quarter_turns>)
             .with_default("0")}));
}

GridTransform transform_of(const OperationArguments& arguments) {
    Orientation orientation;
    for (const std::string& axis : arguments.all("flip")) {
        orientation = orientation.then(
            Orientation::mirror(static_cast<int>(std::ranges::find(axis_names, axis) - axis_names.begin())));
    }
    orientation = orientation.then({parse_quarter_turns(arguments.text("rotate"))});
    const Box source = arguments.region().bounds();
    return Placement{arguments.has("at") ? arguments.voxel("at") : source.min, orientation}.transform(source);
}

Parameter face_parameter() {
    return facing_parameter("face", "Face", "The side of the voxel to start from.");
}

FloodFill flood_fill_of(const OperationContext& context, FloodFill::Over over) {
    return {.voxel = context.arguments.place(),
            .facing = all_facings[context.arguments.choice("face")],
            .over = over,
            .reach = context.arguments.integer("reach"),
            .limit = context.style().limit};
}

int parse_quarter_turns(std::string_view text) {
    const std::optional<std::int64_t> degrees = parse_integer(text);
    if (!degrees || *degrees % 90 != 0) {
        throw UsageError(fmt::format("a rotation must be a multiple of 90, not \"{}\"", text));
    }
    return static_cast<int>(*degrees / 90 & 3);
}

}  // namespace loam
