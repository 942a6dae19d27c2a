#include "core/scene/camera.h"

#include <glm/matrix.hpp>

namespace loam {

void Camera::move_to(Vector position) {
    const Vector limit = to_vector(world_box.max) + viewpoint_margin;
    const Vector inside = glm::clamp(position, -limit, limit);
    view = {inside.x, inside.y, inside.z, view.yaw, view.pitch};
}

Vector Camera::forward() const {
    const double yaw = glm::radians(view.yaw);
    const double pitch = glm::radians(view.pitch);
    return {std::sin(yaw) * std::cos(pitch), std::sin(pitch), -std::cos(yaw) * std::cos(pitch)};
}

Vector Camera::right() const {
    const double yaw = glm::radians(view.yaw);
    return {std::cos(yaw), 0, std::sin(yaw)};
}

glm::dvec2 Camera::extent() const {
    return glm::dvec2(aspect, 1) * std::tan(glm::radians(fov) / 2);
}

Ray Camera::ray_through(glm::dvec2 point) const {
    const glm::dvec2 offset = point * extent();
    return {position(), glm::normalize(forward() + right() * offset.x + up() * offset.y)};
}

glm::mat4 Camera::clip_from_relative() const {
    const glm::dmat4 rows(glm::dvec4(right() / extent().x, 0), glm::dvec4(up() / extent().y, 0),
                          glm::dvec4(0, 0, 0, near), glm::dvec4(forward(), 0));
    return glm::transpose(rows);
}

Frustum::Frustum(const Camera& camera) {
    const Vector across = camera.forward() * camera.extent().x;
    const Vector upward = camera.forward() * camera.extent().y;
    normals_ = {across + camera.right(), across - camera.right(), upward + camera.up(), upward - camera.up()};
}

}  // namespace loam
