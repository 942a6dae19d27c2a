#include "ui/tools/stroke_tool.h"

#include "ui/tools/toolbox.h"

namespace loam {

/// The parts that have been drawn and not yet done. One job takes them all, so a slow brush never lags far.
struct StrokeTool::Backlog {
    std::mutex mutex;
    std::vector<Segment> path;
    Painter painter;

    std::vector<Segment> take() {
        const std::scoped_lock lock(mutex);
        return std::exchange(path, {});
    }
};

StrokeTool::StrokeTool(Toolbox& toolbox, Info info) : Tool(toolbox, std::move(info)) {
    constexpr int repeat_ms = 90;
    repeater_.setInterval(repeat_ms);
    QObject::connect(&repeater_, &QTimer::timeout, [this] {
        if (!workspace().jobs().is_busy()) {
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
        Q_EMIT workspace().remarked(tr("That is beyond the edge of the world."));
        return;
    }
    workspace().finish_edit();
    stroke_ = begin(pointer, *pointer.hit);
    backlog_ = std::make_shared<Backlog>();
    backlog_->painter = std::move(stroke_.painter);
    add({start, start});
}

void StrokeTool::drag(const Pointer& pointer) {
    if (!backlog_ || !pointer.hit) {
        return;
    }
    const VoxelPos next = aim(pointer, *pointer.hit);
    const double distance = glm::distance(to_vector(last_), to_vector(next));
    // Where the mouse slips over a ridge onto far ground, the stroke does not bridge the gap.
    const bool leaps = distance > 12 + 2 * stroke_.spacing + 40 * pointer.pixel_at(to_vector(next));
    if (distance >= stroke_.spacing) {
        add({leaps ? next : last_, next});
    }
}

void StrokeTool::add(Segment segment) {
    last_ = segment.to;
    if (stroke_.repeats) {
        repeater_.start();
    }
    std::unique_lock lock(backlog_->mutex);
    backlog_->path.push_back(segment);
    const bool is_first = backlog_->path.size() == 1;
    lock.unlock();
    if (is_first) {
        workspace().continue_edit(stroke_.name,
                                  [backlog = backlog_](Transaction& transaction, Progress& progress) {
                                      backlog->painter(transaction, backlog->take(), progress);
                                  });
    }
}

void StrokeTool::release(const Pointer& /*pointer*/) {
    repeater_.stop();
    backlog_.reset();
    workspace().finish_edit();
}

bool StrokeTool::cancel() {
    repeater_.stop();
    if (backlog_) {
        workspace().cancel_edit();
    }
    return std::exchange(backlog_, nullptr) != nullptr;
}

}  // namespace loam
