#pragma once

#include "core/view/camera.h"

namespace loam {

/// The cascades that blocks cast into, and those beyond them, which hold only far terrain.
inline constexpr int cascade_count = 4;
inline constexpr int far_cascade_count = 2;

/// One cascade of the cascaded shadow maps: a cube in light space that one shadow map covers.
struct Cascade {
    /// The rows are the light-space axes; the third points toward the light.
    glm::dmat3 light_from_world{0};
    Vector centre{};
    double half_size = 0;

    /// Returns the offset that maps the cube to [-1, 1]:
    /// `light_from_world * (position - eye) / half_size + offset`.
    [[nodiscard]] Vector offset_from(Vector eye) const {
        return (light_from_world * eye - centre) / half_size;
    }
    /// Returns the orthographic projection. Depth increases toward the light.
    [[nodiscard]] glm::mat4 clip_from_relative(Vector eye) const;

    friend bool operator==(const Cascade&, const Cascade&) = default;
};

/// Fits cascades to successive slices of the view frustum, from depth `start` to `start + length`. Each snaps
/// to a step of many whole texels, so shadows do not shimmer and most frames reuse the cached map.
/// Stable cascaded shadow maps: bounding spheres and texel snapping (Valient, 2008).
[[nodiscard]] std::array<Cascade, cascade_count> fit_cascades(const Camera& camera, Vector to_light,
                                                              double start, double length);

/// Like `fit_cascades`, for the slices from depth `start` to a few thousand blocks beyond it.
[[nodiscard]] std::array<Cascade, far_cascade_count> fit_far_cascades(const Camera& camera, Vector to_light,
                                                                      double start);

}  // namespace loam
