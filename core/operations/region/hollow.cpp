#include "core/edit/fill.h"
#include "core/operations/voxel_parameters.h"

namespace loam {
namespace {

void run_hollow(OperationContext& context) {
    hollow(context.transaction, context.arguments.region(), context.arguments.integer("thickness"),
           context.style(), context.progress);
}

}  // namespace

const Operation& hollow_operation() {
    static const Operation operation{
        .name = "hollow",
        .label = "Hollow",
        .help = "Empty what is solid in a region, and leave its walls.",
        .target = Operation::Target::region,
        .menu = {.text = "&Hollow…", .icon = "hollow"},
        .parameters = with_connecting_style(
            {region_parameter(),
             integer_parameter("thickness", "Wall thickness", {"1", 1, Region::max_erosion, "blocks"},
                               "How thick the walls are.")}),
        .function = run_hollow};
    return operation;
}

}  // namespace loam
