#include "core/editor/gestures/live_stroke.h"

#include <mutex>
#include <utility>
#include <vector>

namespace loam {

/// The segments that have been drawn and not yet applied. One job takes them all, so a slow brush never lags
/// far.
struct LiveStroke::Backlog {
    explicit Backlog(OperationArguments given) : arguments(std::move(given)) {}

    void paint(EditQueue& edits, Transaction& transaction, Progress& progress) {
        std::unique_lock lock(mutex);
        const std::vector<Segment> taken = std::exchange(path, {});
        lock.unlock();
        if (!painter) {
            context.emplace(OperationContext{arguments, transaction, progress});
            painter = std::get<Operation::StrokeFunction>(arguments.operation().function)(*context,
                                                                                          taken.front().from);
        }
        painter(taken, progress);
        for (std::string& notice : context ? std::exchange(context->result.notices, {}) : Notices()) {
            edits.remark(std::move(notice));
        }
    }

    OperationArguments arguments;
    /// The painter may go on adding to its result. Its progress is only that of the first job.
    std::optional<OperationContext> context;
    StrokePainter painter;
    std::mutex mutex;
    std::vector<Segment> path;
};

LiveStroke::LiveStroke(EditQueue& edits, std::string name, OperationArguments arguments)
    : edits_(edits), name_(std::move(name)), backlog_(std::make_shared<Backlog>(std::move(arguments))) {
    edits_.finish_edit();
}

void LiveStroke::add(Segment segment) {
    std::unique_lock lock(backlog_->mutex);
    backlog_->path.push_back(segment);
    const bool needs_job = backlog_->path.size() == 1;
    lock.unlock();
    if (needs_job) {
        edits_.continue_edit(name_, std::bind_front(&Backlog::paint, backlog_, std::ref(edits_)));
    }
}

}  // namespace loam
