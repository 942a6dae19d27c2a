#include "core/objects/pose.h"

#include <cmath>

#include "core/math/transformed_bounds.h"

namespace loam {
namespace {

glm::dquat rotation_about(int axis, double degrees) {
    return glm::angleAxis(-glm::radians(degrees), to_vector(unit_along(axis)));
}

/// Returns the rotation reflected in x, if `mirrored`.
glm::dquat mirrored_rotation(const glm::dquat& rotation, bool mirrored) {
    return mirrored ? glm::dquat(rotation.w, rotation.x, -rotation.y, -rotation.z) : rotation;
}

}  // namespace

Pose Pose::rotation_around(Vector pivot, int axis, double degrees) {
    return Pose{pivot, rotation_about(axis, degrees)} * Pose{-pivot};
}

glm::dmat3 Pose::basis() const {
    glm::dmat3 matrix = glm::mat3_cast(rotation) * scale;
    matrix[0] *= mirrored ? -1 : 1;
    return matrix;
}

Aabb Pose::operator()(const Aabb& bounds) const {
    return transformed_bounds(bounds, basis(), position);
}

Pose Pose::operator*(const Pose& inner) const {
    return {(*this)(inner.position), rotation * mirrored_rotation(inner.rotation, mirrored),
            scale * inner.scale, mirrored != inner.mirrored};
}

Pose Pose::inverse() const {
    Pose result{Vector(0), mirrored_rotation(glm::conjugate(rotation), mirrored), 1 / scale, mirrored};
    result.position = -result(position);
    return result;
}

Pose Pose::clamped() const {
    // An object may lie across the whole world from a group that is scaled down.
    constexpr double max_coordinate = 4.0 * world_radius;
    const bool is_unit = std::abs(glm::dot(rotation, rotation) - 1) < 1e-12;
    return {glm::clamp(position, -max_coordinate, max_coordinate),
            is_unit ? rotation : glm::normalize(rotation), std::clamp(scale, 1 / max_scale, max_scale),
            mirrored};
}

Vector Pose::angles() const {
    const glm::dmat3 matrix = glm::mat3_cast(rotation);
    const double cos_pitch = std::hypot(matrix[2].x, matrix[2].z);
    const bool no_gimbal_lock = cos_pitch > 1e-7;
    const Vector radians(
        std::atan2(-matrix[2].y, cos_pitch),
        no_gimbal_lock ? std::atan2(matrix[2].x, matrix[2].z) : std::atan2(-matrix[0].z, matrix[0].x),
        no_gimbal_lock ? std::atan2(matrix[0].y, matrix[1].y) : 0);
    return glm::round(glm::degrees(-radians) * 1e6) / 1e6 + 0.0;
}

void Pose::set_angles(Vector degrees) {
    rotation = rotation_about(1, degrees.y) * rotation_about(0, degrees.x) * rotation_about(2, degrees.z);
}

void put_pose(std::string& bytes, const Pose& pose) {
    for (const double value :
         {pose.position.x, pose.position.y, pose.position.z, pose.rotation.w, pose.rotation.x,
          pose.rotation.y, pose.rotation.z, pose.mirrored ? -pose.scale : pose.scale}) {
        put_little(bytes, value);
    }
}

double read_finite(ByteReader& reader) {
    const auto value = reader.little_endian<double>();
    return std::abs(value) < 1e12 ? value : throw Error("it holds an impossible number");
}

Pose read_pose(ByteReader& reader) {
    std::array<double, 8> values{};
    std::ranges::generate(values, [&] { return read_finite(reader); });
    return Pose{{values[0], values[1], values[2]},
                {values[3], values[4], values[5], values[6]},
                std::abs(values[7]),
                values[7] < 0}
        .clamped();
}

}  // namespace loam
