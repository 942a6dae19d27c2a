#include "core/edit/fill.h"
#include "core/operations/voxel_parameters.h"

namespace loam {
namespace {

void run_replace(OperationContext& context) {
    const BlockCounts from = context.arguments.blocks("from", context.catalog());
    replace(context.transaction, context.arguments.region(), from, context.style(), context.progress);
}

}  // namespace

const Operation& replace_operation() {
    static const Operation operation{
        .name = "replace",
        .label = "Replace",
        .help = "Change some kinds of block in a region to a block or a mix.",
        .target = Operation::Target::region,
        .menu = {.text = "Count, Re&place…", .icon = "replace", .shortcut = "Ctrl+R"},
        .parameters = with_connecting_style(
            {region_parameter(),
             blocks_parameter("from", "From", "One block, or several with semicolons between.").required(),
             block_parameter().required()}),
        .function = run_replace};
    return operation;
}

}  // namespace loam
