#include "core/edit/transformed_paste.h"
#include "core/operations/voxel_parameters.h"

namespace loam {
namespace {

void run_copy(OperationContext& context) {
    context.result.notices =
        paste_transformed(context.transaction, piece_of(context), transform_of(context.arguments),
                          context.style(), context.progress);
}

}  // namespace

const Operation& copy_operation() {
    static const Operation operation{.name = "copy",
                                     .label = "Copy",
                                     .help = "Copy a region to another place.",
                                     .target = Operation::Target::region,
                                     .menu = {.text = "&Copy To…", .id = "copy_to"},
                                     .parameters = transform_parameters(),
                                     .function = run_copy};
    return operation;
}

}  // namespace loam
