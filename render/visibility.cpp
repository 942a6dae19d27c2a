#include "render/visibility.h"

#include <glm/glm.hpp>

namespace loam {
namespace {

/// A scattered plant can lean this far out of its voxel.
constexpr float plant_overhang = 0.5F;

/// For a box given relative to the eye.
FacingBits facings_seen(glm::vec3 low, glm::vec3 high) {
    FacingBits facings = 0;
    for (int axis = 0; axis < 3; ++axis) {
        facings |= (high[axis] > 0 ? 1 : 0) << index_of(facing_along(axis, false));
        facings |= (low[axis] < 0 ? 1 : 0) << index_of(facing_along(axis, true));
    }
    return facings;
}

}  // namespace

std::vector<VisibleSection> find_shadow_casters(const GpuWorld& world, Vector eye, const Frustum& frustum,
                                                Vector to_light) {
    const FacingBits facings = facings_seen(-to_light, -to_light);
    std::vector<VisibleSection> casters;
    for (const GpuSection& section : world.sections()) {
        const glm::vec3 centre =
            glm::vec3(to_vector(section.pos.origin()) - eye) + (section.low + section.high) * 0.5F;
        if (section.has_daylight && frustum.touches(centre, (section.high - section.low) * 0.5F)) {
            casters.push_back({&section, facings});
        }
    }
    return casters;
}

std::vector<VisibleSection> find_visible(const GpuWorld& world, const Camera& camera, Culling culling) {
    const Frustum frustum(camera);
    const Vector eye = camera.position();
    const glm::vec3 forward = camera.forward();
    const SectionPos home = section_of(voxel_at(eye));
    std::vector<VisibleSection> visible;
    for (const GpuSection& section : world.sections()) {
        const SectionPos pos = section.pos;
        const glm::vec3 origin = to_vector(pos.origin()) - eye;
        const glm::vec3 low = origin + section.low;
        const glm::vec3 high = origin + section.high;
        const int steps = std::abs(pos.x - home.x) + std::abs(pos.y - home.y) + std::abs(pos.z - home.z);
        const float distance = glm::length(glm::clamp(glm::vec3(0), low, high));
        if (culling == Culling::none) {
            visible.push_back({&section, every_facing, steps, distance});
        } else if (frustum.touches((low + high) * 0.5F, (high - low) * 0.5F + plant_overhang)) {
            visible.push_back({&section,
                               camera.is_orthographic()
                                   ? facings_seen(forward, forward)
                                   : facings_seen(low - plant_overhang, high + plant_overhang),
                               steps, distance});
        }
    }
    std::ranges::sort(visible, {}, [](const VisibleSection& entry) {
        return std::pair(entry.steps_away, entry.section->pos);
    });
    return visible;
}

}  // namespace loam
