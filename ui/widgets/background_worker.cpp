#include "ui/widgets/background_worker.h"

#include "core/base/error.h"
#include "core/base/log.h"

namespace loam {

BackgroundWorker::~BackgroundWorker() {
    cancel();
    pool_.waitForDone();
}

void BackgroundWorker::run(Task task, int priority) {
    const IsCancelled is_cancelled = [this, generation = generation_.load()] {
        return generation != generation_;
    };
    const auto work = [this, is_cancelled, task = std::move(task)] {
        try {
            const auto finish = [is_cancelled, use = task(is_cancelled)] {
                if (!is_cancelled()) {
                    use();
                }
            };
            QMetaObject::invokeMethod(this, finish, Qt::QueuedConnection);
        } catch (const std::exception& error) {
            log_warning(describe(error));
        }
    };
    pool_.start(work, priority);
}

void BackgroundWorker::cancel() {
    ++generation_;
    pool_.clear();
}

}  // namespace loam
