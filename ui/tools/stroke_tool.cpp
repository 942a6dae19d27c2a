#include "ui/tools/stroke_tool.h"

#include <utility>

#include "ui/common/text.h"

namespace loam {

StrokeTool::StrokeTool(EditorState& state, Info info) : Tool(state, std::move(info)) {
    constexpr int repeat_ms = 90;
    repeater_.setInterval(repeat_ms);
    QObject::connect(&repeater_, &QTimer::timeout, [this, &state] {
        if (!state.jobs.is_busy()) {
            add({last_, last_});
        }
    });
}

void StrokeTool::press(const Pointer& pointer) {
    if (!pointer.hit) {
        return;
    }
    const VoxelPos start = aim(pointer, *pointer.hit);
    if (!world_box.contains(start)) {
        remark(tr("That is beyond the edge of the world."));
        return;
    }
    Stroke begun = begin(pointer, *pointer.hit);
    spacing_ = begun.spacing;
    repeats_ = begun.repeats;
    stroke_.emplace(state().edits, from_qt(begun.name), std::move(begun.arguments));
    add({start, start});
}

void StrokeTool::drag(const Pointer& pointer) {
    if (!stroke_ || !pointer.hit) {
        return;
    }
    const VoxelPos next = aim(pointer, *pointer.hit);
    const double distance = glm::distance(to_vector(last_), to_vector(next));
    if (distance >= spacing_) {
        add({pointer.leaps(last_, next, spacing_) ? next : last_, next});
    }
}

void StrokeTool::add(Segment segment) {
    last_ = segment.to;
    if (repeats_) {
        repeater_.start();
    }
    if (stroke_) {
        stroke_->add(segment);
    }
}

void StrokeTool::release(const Pointer& /*pointer*/) {
    repeater_.stop();
    stroke_.reset();
    state().edits.finish_edit();
}

bool StrokeTool::cancel() {
    repeater_.stop();
    if (!stroke_) {
        return false;
    }
    stroke_.reset();
    state().edits.cancel_edit();
    return true;
}

}  // namespace loam
