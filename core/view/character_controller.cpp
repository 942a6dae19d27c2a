#include "core/view/character_controller.h"

#include <algorithm>
#include <cmath>

#include <glm/glm.hpp>

#include "core/objects/collider.h"
#include "core/objects/model_shape.h"
#include "core/objects/object_scene.h"

namespace loam {
namespace {

/// In blocks and seconds. A jump clears a block and a quarter.
constexpr double jump_speed = 8.6;
constexpr double character_terminal_speed = 70;
constexpr double swim_speed = 3.5;
constexpr double sink_speed = 0.7;
constexpr double max_step_height = 0.55;
constexpr double max_character_timestep = 1.0 / 120;
/// A little more than the tangent of the steepest slope that one can stand on.
constexpr double max_slope = 1.75;
/// A slide is made in pieces of this length, since each looks at all blocks in the box around it.
constexpr double max_slide_length = 4;

}  // namespace

CollisionQuery loaded_obstacles(const ColumnLookup& columns, const BlockTable& blocks, bool groundless) {
    const auto voxels_at = [columns](ColumnPos pos) {
        const std::shared_ptr<const SkyColumn> column = columns(pos);
        return std::shared_ptr<const Column>(column, column ? &column->voxels : nullptr);
    };
    return ground_obstacles(voxels_at, blocks, groundless);
}

CharacterController::CharacterController(ColumnLookup columns, const BlockTable& blocks, bool groundless)
    : columns_(std::move(columns)),
      blocks_(blocks),
      ground_(loaded_obstacles(columns_, blocks, groundless)) {}

CharacterController::CharacterController(ColumnLookup columns, const BlockTable& blocks, bool groundless,
                                         const ObjectScene& objects, ModelShapes& shapes)
    : CharacterController(std::move(columns), blocks, groundless) {
    objects_ = &objects;
    shapes_ = &shapes;
}

Aabb CharacterController::body_at(Vector eye) {
    const Vector low = eye - Vector(width / 2, eye_height, width / 2);
    return {low, low + Vector(width, height, width)};
}

bool CharacterController::prepare(Vector eye, Vector reach) const {
    has_shapes_ = objects_ != nullptr && shapes_->update(*objects_, /*blocking=*/false);
    if (objects_ == nullptr || has_shapes_) {
        return true;
    }
    const Aabb region{body_at(eye).low - reach, body_at(eye).high + reach};
    bool is_near = false;
    objects_->tree().find([&](const Aabb& bounds) { return bounds.touches(region); },
                          [&](const ObjectScene::Tree::Item&) { is_near = true; });
    return !is_near;
}

void CharacterController::sweep_objects(Vector eye, Vector move, Contact& first) const {
    if (has_shapes_) {
        const Aabb body = body_at(eye);
        for_each_obstacle(*objects_, *shapes_, swept_bounds(body, move),
                          [&](const SceneNode& object, const ModelShape& shape) {
                              sweep_collider(Collider(body), move, Collider(shape, object.world_pose), first);
                          });
    }
}

Contact CharacterController::move_along(Vector& eye, int axis, double distance) const {
    if (distance == 0) {
        return {};
    }
    const Vector direction = to_vector(unit_along(axis));
    const double free = sweep_aabb(body_at(eye), axis, distance, ground_);
    Contact contact;
    sweep_objects(eye, direction * free, contact);
    eye[axis] += free * contact.fraction;
    if (free != distance) {
        contact = {contact.fraction * free / distance,
                   contact.is_hit() ? contact.normal : direction * -std::copysign(1.0, distance), 0};
    }
    return contact;
}

Vector CharacterController::slide(Vector eye, Vector offset) const {
    return prepare(eye, Vector(glm::length(offset))) ? slide_prepared(eye, offset) : eye;
}

Vector CharacterController::slide_prepared(Vector eye, Vector offset) const {
    Vector moved = eye;
    bool slanted = false;
    for (const int axis : {1, 0, 2}) {
        slanted = move_along(moved, axis, offset[axis]).is_slanted() || slanted;
    }
    if (!slanted) {
        return moved;
    }
    const int pieces = static_cast<int>(std::ceil(glm::length(offset) / max_slide_length));
    for (int piece = 0; piece < pieces; ++piece) {
        eye = slide_along_surfaces(eye, offset / static_cast<double>(pieces));
    }
    return eye;
}

Vector CharacterController::slide_along_surfaces(Vector eye, Vector offset) const {
    constexpr int max_contacts = 4;
    Vector move = offset;
    Vector last_normal(0);
    // Never turning against the wish keeps the character still in a corner.
    for (int count = 0; count < max_contacts && glm::dot(move, offset) > 0; ++count) {
        Contact contact;
        sweep_collider(Collider(body_at(eye)), move, ground_, contact);
        sweep_objects(eye, move, contact);
        eye += move * contact.fraction;
        if (!contact.is_hit()) {
            break;
        }
        // A level move stays level, so that a leaning wall does not lift the character.
        if (const Vector level(contact.normal.x, 0, contact.normal.z); offset.y == 0 && level != Vector(0)) {
            contact.normal = glm::normalize(level);
        }
        const Vector rest = move * (1 - contact.fraction);
        move = contact.deflected(move);
        // Between two surfaces, only the crease is left.
        if (const Vector crease = glm::cross(last_normal, contact.normal);
            glm::dot(move, last_normal) < 0 && glm::length(crease) > Aabb::contact) {
            move = crease * glm::dot(rest, crease) / glm::dot(crease, crease);
        }
        last_normal = contact.normal;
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
    if (has_shapes_) {
        for_each_obstacle(*objects_, *shapes_, body, [&](const SceneNode& object, const ModelShape& shape) {
            stuck = stuck || colliders_intersect(Collider(body), Collider(shape, object.world_pose));
        });
    }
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
    Vector moved = slide_prepared(eye, horizontal);
    const bool blocked = glm::distance(moved, eye + horizontal) > Aabb::contact;
    if (blocked && grounded_) {
        Vector raised = eye;
        move_along(raised, 1, max_step_height);
        Vector over = slide_prepared(raised, horizontal);
        if (glm::distance(over, raised) > glm::distance(moved, eye) + Aabb::contact &&
            !move_along(over, 1, eye.y - raised.y).is_steep()) {
            moved = over;
        }
    }
    // Going down a slope, the character keeps to it rather than hopping.
    if (Vector lower = moved; grounded_ && has_shapes_) {
        const Contact slope = move_along(lower, 1, -max_slope * glm::length(horizontal));
        moved = slope.is_slanted() && !slope.is_steep() ? lower : moved;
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
    return fall(moved, seconds);
}

Vector CharacterController::fall(Vector eye, double seconds) {
    const double rise = vertical_speed_ * seconds;
    Vector moved = eye;
    const Contact contact = move_along(moved, 1, rise);
    // The character slides off a steep face, unless it is wedged there.
    if (rise < 0 && contact.is_steep()) {
        const Vector slid = slide_along_surfaces(eye, {0, rise, 0});
        if (slid.y < moved.y + rise * (1 - contact.fraction) / 8) {
            grounded_ = false;
            return slid;
        }
    }
    grounded_ = rise < 0 && contact.is_hit();
    vertical_speed_ = contact.is_hit() ? 0 : vertical_speed_;
    return moved;
}

Vector CharacterController::walk(Vector eye, Vector wish, double seconds) {
    if (!prepare(eye, Vector((glm::length(wish) + character_terminal_speed) * seconds + max_step_height))) {
        grounded_ = false;
        return eye;
    }
    // A character that starts inside blocks, or is built over, is moved up until it is free.
    const double start = eye.y;
    while (is_stuck(eye)) {
        eye.y = std::floor(eye.y - eye_height + Aabb::contact) + 1 + eye_height;
    }
    // An object's top may be at any height, and one that rises carries the character.
    move_along(eye, 1, std::max(start - eye.y, -1.0));
    const int steps = static_cast<int>(std::ceil(seconds / max_character_timestep));
    for (int index = 0; index < steps; ++index) {
        eye = step(eye, wish, seconds / steps);
    }
    return eye;
}

}  // namespace loam
