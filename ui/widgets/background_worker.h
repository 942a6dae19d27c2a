#pragma once

#include <QObject>
#include <QThreadPool>
#include <atomic>
#include <functional>

namespace loam {

/// Runs small tasks for a widget on one thread of its own, so that they wait for no edit.
class BackgroundWorker : public QObject {
public:
    using IsCancelled = std::function<bool()>;
    /// Returns what to do with its result on the UI thread.
    using Task = std::function<std::function<void()>(const IsCancelled&)>;

    BackgroundWorker() { pool_.setMaxThreadCount(1); }
    /// Waits for the task that is running.
    ~BackgroundWorker() override;

    /// A task of higher `priority` runs before those that wait. An exception is logged.
    void run(Task task, int priority = 0);
    /// Drops the tasks that wait, and the result of the one that is running.
    void cancel();

private:
    std::atomic<int> generation_ = 0;
    QThreadPool pool_;
};

}  // namespace loam
