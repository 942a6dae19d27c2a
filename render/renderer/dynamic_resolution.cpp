#include "render/renderer/dynamic_resolution.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace loam {

void DynamicResolution::note_frame(double scale, double milliseconds, int target_fps) {
    // Each change of scale reallocates the render targets, so it moves in steps, and with hysteresis.
    constexpr double step = 0.1;
    if (target_fps == 0) {
        scale_ = 1;
        return;
    }
    const double ideal = scale * std::sqrt(1000 / (target_fps * std::max(milliseconds, 0.01)));
    const bool is_slow = ideal < scale_ - step / 2;
    // One slow frame, such as one that compiles a shader, changes nothing.
    if (std::exchange(was_slow_, is_slow) && is_slow) {
        scale_ = std::max(std::round(ideal / step) * step, min_scale);
    } else if (ideal > scale_ + 0.7 * step) {
        scale_ = std::min(std::round(ideal / step) * step, 1.0);
    }
}

}  // namespace loam
