#include "core/edit/flood.h"
#include "core/edit/fill.h"
#include "core/operations/voxel_parameters.h"

namespace loam {
namespace {

void run_flood(OperationContext& context) {
    const FloodFill joined =
        flood_fill_of(context, static_cast<FloodFill::Over>(context.arguments.choice("over")));
    fill(context.transaction, joined.region(context.transaction.original(), context.progress),
         context.style(), context.progress);
}

}  // namespace

const Operation& flood_operation() {
    static const Operation operation{
        .name = "flood",
        .label = "Flood Fill",
        .help = "Fill what is joined to a voxel.",
        .target = Operation::Target::place,
        .menu = {.text = "&Flood Fill", .icon = "flood", .shortcut = "G"},
        .parameters = with_connecting_style(with_options(
            {place_parameter(), face_parameter(), block_parameter().required()}, flood_options())),
        .function = run_flood};
    return operation;
}

}  // namespace loam
