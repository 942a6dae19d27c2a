#include "core/operations/voxel_parameters.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "core/base/text.h"
#include "core/blocks/block_name.h"

namespace loam {
namespace {

/// Returns an angle within one turn. Throws UsageError for anything but a number.
double parse_degrees(std::string_view text) {
    if (const std::optional<std::int64_t> whole = parse_integer(text)) {
        return static_cast<double>(*whole % 360);
    }
    const std::optional<double> degrees = parse_real(text);
    if (!degrees || !std::isfinite(*degrees)) {
        throw UsageError(fmt::format("a rotation must be a number of degrees, not \"{}\"", text));
    }
    return std::fmod(*degrees, 360);
}

/// Adds all but the switches, which the command line turns on by giving any of their parameters.
void add_style_parameters(Parameters& parameters, std::span<const Setting> options) {
    for (const Setting& option : options) {
        if (option.kind != Setting::Kind::toggle) {
            parameters.push_back(parameter_of(option).from(Parameter::Source::style));
        }
    }
}

}  // namespace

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
    add_style_parameters(parameters, mask_options());
    if (std::ranges::count(parameters, "block", &Parameter::key) > 0) {
        add_style_parameters(parameters, pattern_options());
    }
    return parameters;
}

Style stroke_style(const OperationContext& context, VoxelPos start, int radius) {
    Box bounds{start, start};
    for (const Segment& segment : context.arguments.path()) {
        bounds = bounds.merged(Box::between(segment.from, segment.to));
    }
    return context.style().fitted_to(bounds.grown(radius));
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

Parameters with_free_transform(Parameters parameters) {
    for (const Setting& option : free_transform_options()) {
        if (option.key == "rotate") {
            // It also takes angles beyond half a turn.
            parameters.push_back(
                text_parameter(option.key, option.label, "DEGREES", option.help, check_with<parse_degrees>)
                    .with_default(option.initial));
        } else if (option.kind != Setting::Kind::toggle) {
            parameters.push_back(parameter_of(option));
        }
    }
    return parameters;
}

FreeTransform free_transform_of(const OperationArguments& arguments) {
    Settings options(free_transform_options(), {{"per_axis", "on"}});
    for (const Setting& option : free_transform_options()) {
        if (option.kind != Setting::Kind::toggle && option.key != "rotate") {
            options.set(option.key, arguments.text(option.key));
        }
    }
    FreeTransform transform = make_free_transform(options);
    transform.degrees.y = parse_degrees(arguments.text("rotate"));
    return transform;
}

Parameters with_transform(Parameters parameters) {
    parameters.push_back(choice_parameter("flip", "Flip", {axis_names.begin(), axis_names.end()},
                                          "Reverses an axis, before rotating.")
                             .repeatable());
    return with_connecting_style(with_piece(with_free_transform(std::move(parameters))));
}

Parameters transform_parameters() {
    return with_transform(
        {region_parameter(), voxel_parameter("at", "Lowest corner",
                                             "Where the lowest corner goes. Without it, that corner stays.")
                                 .from(Parameter::Source::cursor)});
}

PieceTransform transform_of(const OperationArguments& arguments) {
    return transform_of(arguments, arguments.region().bounds());
}

PieceTransform transform_of(const OperationArguments& arguments, const Box& source) {
    FreeTransform free = free_transform_of(arguments);
    for (const std::string& axis : arguments.all("flip")) {
        free.flip = free.flip.then(
            Orientation::mirror(static_cast<int>(std::ranges::find(axis_names, axis) - axis_names.begin())));
    }
    const VoxelPos corner = arguments.has("at") ? arguments.voxel("at") : source.min;
    return {source, free, Placement{corner}.transform(free.target_box(source))};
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

}  // namespace loam
