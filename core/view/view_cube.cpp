#include "core/view/view_cube.h"

#include <cmath>

#include "core/view/navigation.h"

namespace loam {
namespace {

/// How far from the middle of a face its edges' band begins.
constexpr double cube_band_start = 0.6;

}  // namespace

const std::array<ViewCubeFace, 6>& view_cube_faces() {
    static const std::array<ViewCubeFace, 6> faces{{{{1, 0, 0}, {0, 0, -1}, {0, 1, 0}},
                                                    {{-1, 0, 0}, {0, 0, 1}, {0, 1, 0}},
                                                    {{0, 1, 0}, {1, 0, 0}, {0, 0, -1}},
                                                    {{0, -1, 0}, {1, 0, 0}, {0, 0, 1}},
                                                    {{0, 0, 1}, {1, 0, 0}, {0, 1, 0}},
                                                    {{0, 0, -1}, {-1, 0, 0}, {0, 1, 0}}}};
    return faces;
}

bool faces_camera(const ViewCubeFace& face, const Camera& camera) {
    constexpr double edge_on = 1e-6;
    return glm::dot(face.normal, camera.forward()) < -edge_on;
}

glm::dvec2 project_view_cube(const Camera& camera, Vector point) {
    return {glm::dot(point, camera.right()), glm::dot(point, camera.up())};
}

std::optional<CubePart> pick_view_cube(const Camera& camera, glm::dvec2 point) {
    const Ray ray{camera.right() * point.x + camera.up() * point.y, camera.forward()};
    for (const ViewCubeFace& face : view_cube_faces()) {
        if (!faces_camera(face, camera)) {
            continue;
        }
        const Vector hit =
            ray.at((1 - glm::dot(ray.origin, face.normal)) / glm::dot(ray.direction, face.normal));
        if (std::abs(glm::dot(hit, face.right)) <= 1 && std::abs(glm::dot(hit, face.up)) <= 1) {
            return CubePart(glm::sign(hit) * glm::step(cube_band_start, glm::abs(hit)));
        }
    }
    return std::nullopt;
}

std::optional<CubePatch> view_cube_patch(const ViewCubeFace& face, CubePart part) {
    const Vector way(part);
    if (glm::dot(way, face.normal) <= 0) {
        return std::nullopt;
    }
    constexpr std::array borders{-1.0, -cube_band_start, cube_band_start, 1.0};
    const glm::ivec2 cell(glm::dot(way, face.right) + 1, glm::dot(way, face.up) + 1);
    return CubePatch{{borders[cell.x], borders[cell.y]}, {borders[cell.x + 1], borders[cell.y + 1]}};
}

void look_from_part(Camera& camera, Vector pivot, CubePart part) {
    const double yaw = part.x == 0 && part.z == 0 ? 0 : glm::degrees(std::atan2(-part.x, part.z));
    const double pitch = glm::degrees(std::atan2(-part.y, std::hypot(part.x, part.z)));
    orbit(camera, pivot, yaw - camera.view.yaw, pitch - camera.view.pitch);
}

}  // namespace loam
