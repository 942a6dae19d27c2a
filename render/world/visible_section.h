#pragma once

#include "core/math/box.h"
#include "core/view/camera.h"
#include "render/world/gpu_world.h"

namespace loam {

inline constexpr FacingBits all_facing_bits = 0b111111;

struct VisibleSection {
    const GpuSection* section = nullptr;
    /// The facings that can be front-facing from the eye.
    FacingBits facings = all_facing_bits;
    /// From the eye's section, in sections. It never decreases along a view ray, so it sorts front to back.
    int manhattan_distance = 0;
    /// From the eye to the nearest point of the AABB, in blocks.
    float distance = 0;
};

/// Frustum and back-face tests of AABBs and sections against one camera.
class FrustumCuller {
public:
    explicit FrustumCuller(const Camera& camera);

    /// Whether `box`, padded for overhanging models, may intersect the view frustum.
    [[nodiscard]] bool intersects(const Box& box) const;
    /// Whether the near plane may clip `box`, which would invalidate an occlusion query on it.
    [[nodiscard]] bool crosses_near_plane(const Box& box) const;
    [[nodiscard]] VisibleSection classify(const GpuSection& section) const;

private:
    Frustum frustum_;
    Vector eye_;
    glm::vec3 forward_;
    SectionPos eye_section_;
    bool orthographic_;
};

/// Returns the sections that receive daylight and intersect `frustum`, with the facings that face the light.
[[nodiscard]] std::vector<VisibleSection> find_shadow_casters(const GpuWorld& world, Vector eye,
                                                              const Frustum& frustum, Vector to_light);

}  // namespace loam
