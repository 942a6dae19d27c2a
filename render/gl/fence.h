#pragma once

#include <chrono>
#include <memory>

namespace loam::gl {

/// Marks a place among the commands given so far.
class Fence {
public:
    Fence();

    /// Whether the GPU has come that far, within `patience`.
    [[nodiscard]] bool wait(std::chrono::nanoseconds patience) const;

private:
    std::unique_ptr<void, void (*)(void*)> sync_;
};

}  // namespace loam::gl
