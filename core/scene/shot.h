#pragma once

#include <limits>

#include "core/scene/overlay.h"
#include "core/scene/time_of_day.h"

namespace loam {

class Streamer;

/// Everything that one picture depends on, besides the voxels and the render settings.
struct Shot {
    Camera camera;
    double hour = default_hour;
    /// The horizontal distance at which fog hides the end of what is loaded.
    double reach = std::numeric_limits<double>::infinity();
    /// Whether the eye is under water.
    bool submerged = false;
    Overlay overlay;
    /// Device pixels for each pixel of a screen without scaling.
    double pixel_ratio = 1;
};

/// A shot of what `streamer` has loaded.
[[nodiscard]] Shot make_shot(const Camera& camera, const Streamer& streamer);

}  // namespace loam
