#include "core/edit/paste.h"
#include "core/operations/voxel_parameters.h"

namespace loam {
namespace {

VoxelPos stack_step(const OperationArguments& arguments) {
    if (!arguments.has("step")) {
        const Facing direction = all_facings[arguments.choice("direction")];
        return normal_of(direction) *
               (arguments.region().bounds().size()[axis_of(direction)] + arguments.integer("gap"));
    }
    if (arguments.has("direction") || arguments.has("gap")) {
        throw UsageError("--step cannot go with --direction or --gap");
    }
    return arguments.voxel("step");
}

void run_stack(OperationContext& context) {
    stack(context.transaction, piece_of(context), stack_step(context.arguments),
          context.arguments.integer("count"), context.style(), context.progress);
}

}  // namespace

const Operation& stack_operation() {
    static const Operation operation{
        .name = "stack",
        .label = "Stack",
        .help = "Repeat a region in a row.",
        .target = Operation::Target::region,
        .menu = {.text = "&Stack…", .icon = "stack"},
        .parameters = with_connecting_style(with_piece(
            {region_parameter(), facing_parameter("direction", "Direction", "Where the row goes."),
             integer_parameter("count", "Copies", {"1", 1, max_stack_count}, "How many copies."),
             integer_parameter("gap", "Gap", {"0", -max_extrusion, max_extrusion, "blocks"},
                               "The space between two copies."),
             voxel_parameter("step", "Step", "From each copy to the next, in place of a direction and a gap.")
                 .from(Parameter::Source::none)})),
        .function = run_stack};
    return operation;
}

}  // namespace loam
