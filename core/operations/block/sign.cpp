#include "core/formats/upgrade/numeric_states.h"
#include "core/inspect/contents_edit.h"
#include "core/operations/voxel_parameters.h"

namespace loam {
namespace {

void run_sign(OperationContext& context) {
    const OperationArguments& arguments = context.arguments;
    SignEdit edit{.is_back = arguments.enabled("back")};
    if (const std::span<const std::string> lines = arguments.all("line"); !lines.empty()) {
        edit.lines.emplace(lines.begin(), lines.end());
    }
    if (arguments.has("colour")) {
        edit.colour = arguments.text("colour");
    }
    if (arguments.has("glow")) {
        edit.glows = arguments.enabled("glow");
    }
    if (!edit.lines && !edit.colour && !edit.glows) {
        throw UsageError("--line, --colour or --glow is required");
    }
    edit_block_data(context.transaction, block_position(arguments),
                    [&](BlockWithData& block) { edit_sign(block, edit); });
}

}  // namespace

const Operation& sign_operation() {
    static const Operation operation{
        .name = "sign",
        .label = "Edit Sign",
        .help = "Write on one side of a sign.",
        .target = Operation::Target::place,
        .parameters = {block_position_parameter(),
                       text_parameter("line", "Line", "TEXT",
                                      "The next line from the top. The rest become empty.")
                           .repeatable(),
                       flag_parameter("back", "Back", "Change the back, not the front."),
                       choice_parameter("colour", "Colour", {java::dyes.begin(), java::dyes.end()},
                                        "The dye of the text."),
                       choice_parameter("glow", "Glow", {"on", "off"}, "Whether the text glows.")},
        .function = run_sign};
    return operation;
}

}  // namespace loam
