#include "render/world/visible_section.h"

#include <glm/glm.hpp>

namespace loam {
namespace {

/// How far a model can extend beyond its voxel.
constexpr float model_overhang = 1;

/// Back-face culling by facing: returns the facings that can be front-facing within an eye-relative AABB.
FacingBits front_facings(glm::vec3 low, glm::vec3 high) {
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
    const FacingBits facings = front_facings(-to_light, -to_light);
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

FrustumCuller::FrustumCuller(const Camera& camera)
    : frustum_(camera),
      eye_(camera.position()),
      forward_(camera.forward()),
      eye_section_(section_of(voxel_at(eye_))),
      orthographic_(camera.is_orthographic()) {}

bool FrustumCuller::intersects(const Box& box) const {
    return frustum_.touches(centre_of(box) - eye_, glm::vec3(to_vector(box.size())) * 0.5F + model_overhang);
}

bool FrustumCuller::crosses_near_plane(const Box& box) const {
    const glm::vec3 half_size = to_vector(box.size()) * 0.5;
    const bool straddles_plane =
        glm::dot(glm::vec3(centre_of(box) - eye_), forward_) < glm::dot(half_size, glm::abs(forward_)) + 1;
    return orthographic_ ? straddles_plane : box.grown(1).contains(voxel_at(eye_));
}

VisibleSection FrustumCuller::classify(const GpuSection& section) const {
    const SectionPos pos = section.pos;
    const glm::vec3 origin = to_vector(pos.origin()) - eye_;
    const glm::vec3 low = origin + section.low;
    const glm::vec3 high = origin + section.high;
    return {&section,
            orthographic_ ? front_facings(forward_, forward_)
                          : front_facings(low - model_overhang, high + model_overhang),
            std::abs(pos.x - eye_section_.x) + std::abs(pos.y - eye_section_.y) +
                std::abs(pos.z - eye_section_.z),
            glm::length(glm::clamp(glm::vec3(0), low, high))};
}

}  // namespace loam
