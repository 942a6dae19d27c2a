#pragma once

#include "core/scene/camera.h"
#include "render/gpu_world.h"

namespace loam {

/// One bit for each Facing.
using FacingBits = std::uint8_t;
inline constexpr FacingBits every_facing = 0b111111;

struct VisibleSection {
    const GpuSection* section = nullptr;
    /// The facings of which the eye can see the front.
    FacingBits facings = every_facing;
    /// Grows along every ray from the eye, so it orders sections by what can hide what.
    int steps_away = 0;
    /// From the eye to its nearest part, in blocks.
    float distance = 0;
};

enum class Culling { none, frustum };

/// The sections that daylight reaches and `frustum` touches, with the facings that are turned to the light.
[[nodiscard]] std::vector<VisibleSection> find_shadow_casters(const GpuWorld& world, Vector eye,
                                                              const Frustum& frustum, Vector to_light);

/// The sections that may show, nearest first, in an order that does not depend on how they were loaded.
[[nodiscard]] std::vector<VisibleSection> find_visible(const GpuWorld& world, const Camera& camera,
                                                       Culling culling);

}  // namespace loam
