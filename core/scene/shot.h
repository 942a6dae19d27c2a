#pragma once

#include <limits>
#include <optional>

#include "core/scene/overlay.h"
#include "core/view/time_of_day.h"

namespace loam {

class Streamer;

/// Everything that one frame depends on, besides the voxels and the render settings.
struct Shot {
    Camera camera;
    double hour = default_hour;
    /// The animation time for wind and waves.
    double seconds = 0;
    /// The horizontal distance at which fog hides the end of what is loaded.
    double reach = std::numeric_limits<double>::infinity();
    /// Whether a part of the world is cut away, which the far terrain cannot show.
    bool sliced = false;
    /// Whether the eye is under water.
    bool submerged = false;
    /// Whether the eye is in or touches a solid block, and so may see through it.
    bool buried = false;
    /// Whether a floor and a plain backdrop take the place of the sky.
    bool in_studio = false;
    /// 1 where the camera is under open sky, falling to 0 well underground.
    double openness = 1;
    /// If set, culling uses this camera instead.
    std::optional<Camera> frozen;
    Overlay overlay;
    /// Device pixels per logical pixel.
    double pixel_ratio = 1;
    /// Whether z-fighting must resolve the same way whatever the load order. This takes more draw calls.
    bool repeatable = false;
};

/// A shot of what `streamer` has loaded.
[[nodiscard]] Shot make_shot(const Camera& camera, const Streamer& streamer);

}  // namespace loam
