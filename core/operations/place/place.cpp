#include "core/edit/brush.h"
#include "core/edit/placing.h"
#include "core/inspect/luanti_contents.h"
#include "core/operations/voxel_parameters.h"

namespace loam {
namespace {

StrokePainter begin_placing(OperationContext& context, VoxelPos start) {
    const OperationArguments& arguments = context.arguments;
    Style style = stroke_style(context, start, 0);
    if (arguments.enabled("exact")) {
        style.connects = false;
        return
            [&transaction = context.transaction, style](std::span<const Segment> path, Progress& progress) {
                stroke(transaction, {}, path, style, progress);
            };
    }
    const PlacementContext click{.onto = all_facings[arguments.choice("onto")],
                                 .high = arguments.enabled("high"),
                                 .right = arguments.enabled("right"),
                                 .yaw = arguments.real("yaw"),
                                 .pitch = arguments.real("pitch")};
    const auto placer = std::make_shared<BlockPlacer>(context.transaction, style, click, initial_node_extra);
    return [placer, &notices = context.result.notices](std::span<const Segment> path, Progress& progress) {
        if (placer->place(path, progress) > 0 && notices.empty()) {
            notices.emplace_back(
                "A door, bed or tall plant was not placed, since its other half has no room there.");
        }
    };
}

}  // namespace

const Operation& place_operation() {
    static const Operation operation{
        .name = "place",
        .label = "Place",
        .help = "Place a block, or a row, as a player would.",
        .target = Operation::Target::place,
        .menu = {.text = "&Place", .icon = "place", .shortcut = "B", .id = "place"},
        .parameters = with_style(with_options(
            {path_parameter(), block_parameter().required(),
             facing_parameter("onto", "Onto",
                              "The face that is clicked, of the block that it is placed against."),
             flag_parameter("high", "High", "The click is in the upper half of a side."),
             flag_parameter("right", "Right",
                            "The click is in the right half, which is where a door hinges."),
             real_parameter("yaw", "Yaw", {"0", -360, 360, "°"},
                            "Where the player looks: 0 is north, and 90 east."),
             real_parameter("pitch", "Pitch", {"0", -90, 90, "°"}, "Where the player looks: 90 is up.")},
            placing_options())),
        .function = begin_placing};
    return operation;
}

}  // namespace loam
