#include "core/edit/fill.h"
#include "core/edit/solids.h"
#include "core/operations/voxel_parameters.h"

namespace loam {
namespace {

void run_fill(OperationContext& context) {
    const Region region = context.arguments.region();
    const Region solid = solid_from(context.arguments.options(solid_options()), region.bounds());
    fill(context.transaction, solid.is_box() ? region : solid & region, context.style(), context.progress);
}

}  // namespace

const Operation& fill_operation() {
    static const Operation operation{
        .name = "fill",
        .label = "Fill",
        .help = "Set every voxel of a region, or of a shape in it, to a block or a mix.",
        .target = Operation::Target::region,
        .menu = {.text = "&Fill", .icon = "flood", .shortcut = "Ctrl+F"},
        .parameters = with_connecting_style(with_options({region_parameter(), block_parameter().required()},
                                                         solid_options(), Parameter::Source::none)),
        .function = run_fill};
    return operation;
}

}  // namespace loam
