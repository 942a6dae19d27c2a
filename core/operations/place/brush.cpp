#include "core/edit/brush.h"
#include "core/operations/voxel_parameters.h"

namespace loam {
namespace {

StrokePainter begin_brush(OperationContext& context, VoxelPos start) {
    const Brush brush = make_brush(context.arguments.options(brush_options()));
    if (!context.arguments.has("block") &&
        (brush.mode == Brush::Mode::add || brush.mode == Brush::Mode::paint)) {
        throw UsageError("--block is required to add or paint");
    }
    return [&transaction = context.transaction, brush, style = stroke_style(context, start, brush.radius)](
               std::span<const Segment> path, Progress& progress) {
        stroke(transaction, brush, path, style, progress);
    };
}

}  // namespace

const Operation& brush_operation() {
    static const Operation operation{.name = "brush",
                                     .label = "Brush",
                                     .help = "Draw a stroke, or a line.",
                                     .target = Operation::Target::place,
                                     .menu = {.text = "&Brush", .icon = "brush", .shortcut = "R"},
                                     .parameters = with_connecting_style(with_options(
                                         {path_parameter(), block_parameter()}, brush_options())),
                                     .function = begin_brush};
    return operation;
}

}  // namespace loam
