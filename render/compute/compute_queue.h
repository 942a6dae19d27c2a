#pragma once

#include <condition_variable>
#include <deque>
#include <future>
#include <map>
#include <mutex>
#include <stop_token>
#include <thread>

#include "render/gl/buffer.h"
#include "render/gl/program.h"

namespace loam {

/// Runs compute shaders on a thread and an OpenGL context of its own, so that drawing never waits for them.
/// Several jobs may be on the GPU at once, each behind its fence.
class ComputeQueue {
public:
    /// What a job has to work with, on the queue's thread.
    class Bench {
    public:
        /// Compiled when it is first used, and made current.
        const gl::Program& use(const std::string& file, const std::string& define = "COMPUTE");

        /// Binds a new storage buffer, which lasts as long as the job.
        template <class Element>
        const gl::Buffer& upload(int binding, std::span<const Element> elements) {
            gl::Buffer& buffer = buffers_->emplace_back();
            buffer.replace<Element>(elements);
            buffer.bind_storage(binding);
            return buffer;
        }
        gl::Buffer& reserve(int binding, std::size_t bytes);

        /// Later dispatches, and reading back, see what it writes.
        static void dispatch(int groups_x, int groups_y = 1);

    private:
        friend class ComputeQueue;

        std::map<std::string, gl::Program> programs_;
        std::deque<gl::Buffer>* buffers_ = nullptr;
    };

    /// Gives the GPU its commands, and returns what reads the results once they are there.
    using Job = std::function<std::function<void()>(Bench&)>;

    /// Throws Error if there is no context to be had.
    ComputeQueue();

    /// Returns when the job's results have been read, or throws what it threw. Any thread may call it.
    void run(const Job& job);

private:
    struct Entry;

    void serve(const std::stop_token& stop, std::promise<void>& started);

    std::mutex mutex_;
    std::condition_variable_any arrived_;
    std::deque<std::pair<const Job*, std::promise<void>>> waiting_;
    std::jthread thread_;
};

}  // namespace loam
