#include "render/lighting/cascades.h"

#include <cmath>
#include <glm/glm.hpp>

namespace loam {
namespace {

constexpr std::array<double, cascade_count + 1> cascade_splits{0, 0.05, 0.14, 0.38, 1};
/// A cascade snaps to steps of this fraction of its half size.
constexpr double cascade_snap_fraction = 1.0 / 8;
/// Enlarges a cascade to cover one snapping step and the band in which cascades blend.
constexpr double cascade_padding = 1.18;

Cascade fit_cascade(const Camera& camera, Vector to_light, double near, double far) {
    // The sun's path is tilted, so `to_light` is never parallel to the y axis.
    const Vector tangent = glm::normalize(glm::cross(Vector(0, 1, 0), to_light));
    const glm::dmat3 light_from_world =
        glm::transpose(glm::dmat3(tangent, glm::cross(to_light, tangent), to_light));
    const auto half_diagonal_at = [&](double depth) {
        return glm::length(camera.extent()) * (camera.is_orthographic() ? 1 : depth);
    };
    // The bounding sphere of the frustum slice keeps its size as the camera rotates.
    const double widening =
        half_diagonal_at(far) * half_diagonal_at(far) - half_diagonal_at(near) * half_diagonal_at(near);
    const double centre_depth = std::min((near + far + widening / (far - near)) / 2, far);
    const double half_size = std::hypot(far - centre_depth, half_diagonal_at(far)) * cascade_padding;
    const double step = half_size * cascade_snap_fraction;
    const Vector centre = light_from_world * (camera.position() + camera.forward() * centre_depth);
    return {light_from_world, glm::round(centre / step) * step, half_size};
}

}  // namespace

glm::mat4 Cascade::clip_from_relative(Vector eye) const {
    glm::dmat4 cube_from_relative(light_from_world / half_size);
    cube_from_relative[3] = glm::dvec4(offset_from(eye), 1);
    const glm::dmat4 depth_from_zero(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0.5, 0, 0, 0, 0.5, 1);
    return depth_from_zero * cube_from_relative;
}

std::array<Cascade, cascade_count> fit_cascades(const Camera& camera, Vector to_light, double start,
                                                double length) {
    std::array<Cascade, cascade_count> cascades;
    for (int index = 0; index < cascade_count; ++index) {
        cascades[index] = fit_cascade(camera, to_light, start + length * cascade_splits[index],
                                      start + length * cascade_splits[index + 1]);
    }
    return cascades;
}

std::array<Cascade, far_cascade_count> fit_far_cascades(const Camera& camera, Vector to_light, double start) {
    constexpr double split = 800;
    constexpr double end = 4500;
    return {fit_cascade(camera, to_light, start, start + split),
            fit_cascade(camera, to_light, start + split, start + end)};
}

}  // namespace loam
