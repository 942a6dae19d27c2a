#include <utility>

#include "core/edit/fill.h"
#include "core/operations/voxel_parameters.h"
#include "core/text/lettering.h"

namespace loam {
namespace {

void run_text(OperationContext& context) {
    const OperationArguments& arguments = context.arguments;
    std::string text;
    for (const std::string& line : arguments.all("text")) {
        text += line + '\n';
    }
    const TextPose pose{static_cast<TextPose::Surface>(arguments.choice("on")),
                        text_facings[arguments.choice("facing")]};
    const Region letters = set_text(text, arguments.options(lettering_options().subspan(1)), pose)
                               .moved({.shift = arguments.voxel("at")});
    require_inside_world(letters.bounds());

    Style style = context.style();
    // One by one, so that a gradient spans each copy.
    for (const GridTransform& mirror : std::exchange(style.symmetry, {}).images()) {
        fill(context.transaction, letters.moved(readable_image(letters.bounds(), pose, mirror)), style,
             context.progress);
    }
}

Parameters text_parameters() {
    Parameter text = parameter_of(lettering_options().front()).with_default("").repeatable().required();
    text.help = "What to write. Repeat it for more lines.";
    Parameter at = place_parameter();
    at.help = "The foot of the last line.";
    return with_options(
        {text, at, block_parameter().required(),
         choice_parameter("on", "On", {text_surface_names.begin(), text_surface_names.end()},
                          "Whether it stands upright, or is read from above or from below.")
             .with_default("wall"),
         choice_parameter("facing", "Facing", {text_facing_names.begin(), text_facing_names.end()},
                          "The side on which the reader stands. North is -z.")
             .with_default("south")},
        lettering_options().subspan(1));
}

}  // namespace

const Operation& text_operation() {
    static const Operation operation{.name = "text",
                                     .label = "Text",
                                     .help = "Write text in blocks.",
                                     .target = Operation::Target::place,
                                     .menu = {.text = "Te&xt", .icon = "text", .shortcut = "Shift+T"},
                                     .parameters = with_connecting_style(text_parameters()),
                                     .function = run_text};
    return operation;
}

}  // namespace loam
