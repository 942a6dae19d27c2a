#include "core/edit/transformed_paste.h"
#include "core/operations/voxel_parameters.h"

namespace loam {
namespace {

void run_move(OperationContext& context) {
    context.result.notices =
        move_transformed(context.transaction, piece_of(context), transform_of(context.arguments),
                         context.style(), context.progress);
}

}  // namespace

const Operation& move_operation() {
    static const Operation operation{.name = "move",
                                     .label = "Move",
                                     .help = "Move, rotate, scale or mirror a region.",
                                     .target = Operation::Target::region,
                                     .menu = {.text = "&Move To…", .id = "move_to"},
                                     .parameters = transform_parameters(),
                                     .function = run_move};
    return operation;
}

}  // namespace loam
