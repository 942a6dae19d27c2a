#pragma once

#include <mutex>

namespace loam {

/// Says that the calling thread does long work, so that waking it never takes the core from the thread that
/// draws, and it gives way to drawing and to edits.
void run_in_background();

/// For the thread that draws, and a mutex that workers hold briefly. It spins before it sleeps: asleep, it
/// would lose its core to a worker for some milliseconds.
[[nodiscard]] std::unique_lock<std::mutex> lock_eagerly(std::mutex& mutex);

}  // namespace loam
