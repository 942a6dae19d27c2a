#include "ui/tools/tool.h"

#include <utility>

#include "ui/common/text.h"

namespace loam {

Tool::Tool(EditorState& state, Info info) : state_(state), info_(std::move(info)), options_(info_.options) {
    if (info_.operation != nullptr) {
        info_.action = action_info(*info_.operation);
    }
}

OperationArguments Tool::arguments_for(const Operation& operation) const {
    OperationArguments arguments = state_.operations.arguments_for(operation);
    arguments.set(values());
    return arguments;
}

void Tool::report(const QString& text) const {
    state_.messages.measured.emit(from_qt(text));
}

void Tool::report_size(const Box& box) const {
    state_.messages.measured.emit(describe_size(box));
}

void Tool::remark(const QString& text) const {
    state_.messages.remarked.emit(from_qt(text));
}

Selection::Mode selection_mode(Qt::KeyboardModifiers modifiers) {
    if (modifiers.testFlag(Qt::ControlModifier)) {
        return modifiers.testFlag(Qt::ShiftModifier) ? Selection::Mode::intersect : Selection::Mode::subtract;
    }
    return modifiers.testFlag(Qt::ShiftModifier) ? Selection::Mode::add : Selection::Mode::replace;
}

Selection::Mode selection_mode(Qt::KeyboardModifiers modifiers, const Settings& options) {
    const Selection::Mode held = selection_mode(modifiers);
    return held == Selection::Mode::replace ? static_cast<Selection::Mode>(options.choice("combine")) : held;
}

}  // namespace loam
