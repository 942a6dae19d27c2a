#include "core/edit/fill.h"
#include "core/operations/voxel_parameters.h"

namespace loam {
namespace {

void run_delete(OperationContext& context) {
    const auto remove = context.arguments.enabled("no_entities") ? erase : delete_contents;
    remove(context.transaction, context.arguments.region(), context.style(), context.progress);
}

}  // namespace

const Operation& delete_operation() {
    static const Operation operation{
        .name = "delete",
        .label = "Delete",
        .help = "Set a region to air, and remove its entities.",
        .target = Operation::Target::region,
        .menu = {.text = "De&lete", .icon = "erase", .shortcut = "Del"},
        .parameters = with_connecting_style(
            {region_parameter(), no_entities_parameter().from(Parameter::Source::none)}),
        .function = run_delete};
    return operation;
}

}  // namespace loam
