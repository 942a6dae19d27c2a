#include "core/edit/terrain/planter.h"
#include "core/operations/voxel_parameters.h"

namespace loam {
namespace {

StrokePainter begin_scatter(OperationContext& context, VoxelPos start) {
    if (!context.arguments.has("block") && context.arguments.text("what") == "chosen_block") {
        throw UsageError("--block is required with --what chosen_block");
    }
    return std::bind_front(
        &Planter::stroke,
        std::make_shared<Planter>(context.transaction, context.arguments.options(scatter_options()),
                                  stroke_style(context, start, context.arguments.integer("radius")), start));
}

}  // namespace

const Operation& scatter_operation() {
    static const Operation operation{
        .name = "scatter",
        .label = "Scatter",
        .help = "Scatter trees or plants along a stroke.",
        .target = Operation::Target::place,
        .menu = {.text = "S&catter", .icon = "scatter", .shortcut = "Y"},
        .parameters = with_style(with_options({path_parameter(), block_parameter()}, scatter_options())),
        .function = begin_scatter};
    return operation;
}

}  // namespace loam
