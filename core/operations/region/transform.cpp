#include "core/edit/transformed_paste.h"
#include "core/operations/voxel_parameters.h"

namespace loam {
namespace {

void run_transform(OperationContext& context) {
    const PieceTransform transform{context.arguments.region().bounds(), free_transform_of(context.arguments)};
    context.result.notices = move_transformed(context.transaction, piece_of(context), transform,
                                              context.style(), context.progress);
}

}  // namespace

const Operation& transform_operation() {
    static const Operation operation{
        .name = "transform",
        .label = "Rotate and Scale",
        .help = "Rotate a region by any angle and scale it, where it stands.",
        .target = Operation::Target::region,
        .menu = {.text = "R&otate, Scale", .icon = "transform", .shortcut = "Shift+V"},
        .parameters = with_connecting_style(with_piece(with_free_transform({region_parameter()}))),
        .function = run_transform};
    return operation;
}

}  // namespace loam
