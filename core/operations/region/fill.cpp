#include "core/edit/fill.h"
#include "core/edit/solids.h"
#include "core/edit/stairs.h"
#include "core/operations/voxel_parameters.h"

namespace loam {
namespace {

void run_fill(OperationContext& context) {
    const Region region = context.arguments.region();
    const Region solid = solid_from(context.arguments.options(solid_options()), region.bounds());
    const Region filled = solid.is_box() ? region : solid & region;
    if (context.arguments.enabled("sloped_stairs")) {
        fill_with_slopes(context.transaction, filled, context.style(), context.progress);
    } else {
        fill(context.transaction, filled, context.style(), context.progress);
    }
}

Parameters fill_parameters() {
    const Parameter sloped_stairs =
        flag_parameter("sloped_stairs", "Sloped stairs",
                       "With stairs as the block, turns them to follow the shape's slopes, and fills the "
                       "rest with their full block.")
            .from(Parameter::Source::none);
    return with_options({region_parameter(), block_parameter().required(), sloped_stairs}, solid_options(),
                        Parameter::Source::none);
}

}  // namespace

const Operation& fill_operation() {
    static const Operation operation{
        .name = "fill",
        .label = "Fill",
        .help = "Set every voxel of a region, or of a shape in it, to a block or a mix.",
        .target = Operation::Target::region,
        .menu = {.text = "&Fill", .icon = "flood", .shortcut = "Ctrl+F"},
        .parameters = with_connecting_style(fill_parameters()),
        .function = run_fill};
    return operation;
}

}  // namespace loam
