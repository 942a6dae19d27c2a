#include "core/inspect/contents_edit.h"
#include "core/operations/voxel_parameters.h"

namespace loam {
namespace {

void run_item(OperationContext& context) {
    const OperationArguments& arguments = context.arguments;
    SlotEdit edit{.inventory = arguments.text("list"), .slot = arguments.integer("slot")};
    if (arguments.has("item")) {
        edit.item = arguments.text("item");
    }
    if (arguments.has("count")) {
        edit.count = arguments.integer("count");
    }
    if (!edit.item && !edit.count) {
        throw UsageError("--item or --count is required");
    }
    edit_block_data(context.transaction, block_position(arguments),
                    [&](BlockWithData& block) { edit_slot(block, edit, context.result.notices); });
}

}  // namespace

const Operation& item_operation() {
    constexpr int most = 65535;
    static const Operation operation{
        .name = "item",
        .label = "Edit Container",
        .help = "Fill or empty one slot of a container.",
        .target = Operation::Target::place,
        .parameters =
            {block_position_parameter(), integer_parameter("slot", "Slot", {"0", 0, most}, "The first is 0."),
             text_parameter("item", "Item", "NAME", "Such as diamond or default:apple, or air for none."),
             integer_parameter("count", "Count", {"", 0, most}, "Without it, a stack keeps its count."),
             text_parameter("list", "List", "NAME",
                            "In Luanti, a list of the inventory, such as fuel. Without it, the first.")},
        .function = run_item};
    return operation;
}

}  // namespace loam
