#include "core/blocks/block_name.h"
#include "core/inspect/block_state.h"
#include "core/operations/voxel_parameters.h"

namespace loam {
namespace {

void check_property_assignment(std::string_view text) {
    if (text.find(',') != std::string_view::npos || !is_block_name("any:block[" + std::string(text) + "]")) {
        throw Error("it must be one KEY=VALUE, such as facing=north");
    }
}

void run_state(OperationContext& context) {
    set_block_state(context.transaction, block_position(context.arguments), context.arguments.all("set"));
}

}  // namespace

const Operation& state_operation() {
    static const Operation operation{
        .name = "state",
        .label = "Change Block State",
        .help = "Set properties of one block, which keeps its text and items.",
        .target = Operation::Target::place,
        .parameters = {block_position_parameter(),
                       text_parameter("set", "Set", "KEY=VALUE", "A property, such as open=true or param2=3.",
                                      check_property_assignment)
                           .repeatable()
                           .required()},
        .function = run_state};
    return operation;
}

}  // namespace loam
