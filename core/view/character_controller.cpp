#include "core/view/character_controller.h"

#include <cmath>

#include <glm/glm.hpp>

#include "core/objects/object_scene.h"
#include "core/objects/physics.h"

namespace loam {
namespace {

/// In blocks and seconds. A jump clears a block and a quarter.
constexpr double jump_speed = 8.6;
constexpr double character_terminal_speed = 70;
constexpr double swim_speed = 3.5;
constexpr double sink_speed = 0.7;
constexpr double max_step_height = 0.55;
constexpr double max_character_timestep = 1.0 / 120;

}  // namespace

CollisionQuery loaded_obstacles(const ColumnLookup& columns, const BlockTable& blocks, bool groundless) {
    const auto voxels_at = [columns](ColumnPos pos) {
        const std::shared_ptr<const SkyColumn> column = columns(pos);
        return std::shared_ptr<const Column>(column, column ? &column->voxels : nullptr);
    };
    return ground_obstacles(voxels_at, blocks, groundless);
}

CharacterController::CharacterController(ColumnLookup columns, const BlockTable& blocks, bool groundless,
                                         const ObjectScene* objects)
    : columns_(std::move(columns)),
      blocks_(blocks),
      ground_(loaded_obstacles(columns_, blocks, groundless)),
      obstacles_(objects == nullptr ? ground_ : with_objects(ground_, *objects)) {}

Aabb CharacterController::body_at(Vector eye) {
    const Vector low = eye - Vector(width / 2, eye_height, width / 2);
    return {low, low + Vector(width, height, width)};
}

Vector CharacterController::slide(Vector eye, Vector offset) const {
    for (const int axis : {1, 0, 2}) {
        eye[axis] += sweep_aabb(body_at(eye), axis, offset[axis], obstacles_);
    }
    return eye;
}

bool CharacterController::is_stuck(Vector eye) const {
    const Aabb body = body_at(eye);
    bool stuck = false;
    ground_(body, [&](const Aabb& obstacle) {
        const Vector overlap = body.overlap(obstacle);
        const bool loaded = columns_(section_of(voxel_at(obstacle.low)).column()) != nullptr;
        stuck = stuck || (loaded && std::min({overlap.x, overlap.y, overlap.z}) > Aabb::contact);
    });
    return stuck;
}

bool CharacterController::is_liquid(Vector point) const {
    const std::shared_ptr<const SkyColumn> column = columns_(section_of(voxel_at(point)).column());
    const BlockTraits& traits = blocks_.drawn_traits(column ? column->voxels.at(voxel_at(point)) : air);
    return traits.liquid || traits.waterlogged;
}

Vector CharacterController::step(Vector eye, Vector wish, double seconds) {
    const bool swimming = is_liquid(eye - Vector(0, eye_height / 2, 0));
    const Vector horizontal = Vector(wish.x, 0, wish.z) * (swimming ? 0.6 : 1.0) * seconds;
    Vector moved = slide(eye, horizontal);
    const bool blocked = glm::distance(moved, eye + horizontal) > Aabb::contact;
    if (blocked && grounded_) {
        const Vector raised = slide(eye, {0, max_step_height, 0});
        const Vector over = slide(raised, horizontal);
        if (glm::distance(over, raised) > glm::distance(moved, eye) + Aabb::contact) {
            moved = slide(over, {0, eye.y - raised.y, 0});
        }
    }
    // A swimmer can leap onto a bank.
    if (wish.y > 0 && (swimming ? blocked : grounded_)) {
        vertical_speed_ = jump_speed;
    } else if (swimming) {
        vertical_speed_ = std::lerp(
            vertical_speed_, wish.y == 0 ? -sink_speed : std::copysign(swim_speed, wish.y), 6 * seconds);
    } else {
        vertical_speed_ = std::max(vertical_speed_ - gravity * seconds, -character_terminal_speed);
    }
    const double rise = sweep_aabb(body_at(moved), 1, vertical_speed_ * seconds, obstacles_);
    grounded_ = vertical_speed_ < 0 && rise > vertical_speed_ * seconds;
    vertical_speed_ = rise == vertical_speed_ * seconds ? vertical_speed_ : 0;
    return moved + Vector(0, rise, 0);
}

Vector CharacterController::walk(Vector eye, Vector wish, double seconds) {
    // A character that starts inside blocks, or is built over, is moved up until it is free.
    while (is_stuck(eye)) {
        eye.y = std::floor(eye.y - eye_height + Aabb::contact) + 1 + eye_height;
    }
    const int steps = static_cast<int>(std::ceil(seconds / max_character_timestep));
    for (int index = 0; index < steps; ++index) {
        eye = step(eye, wish, seconds / steps);
    }
    return eye;
}

}  // namespace loam
