#include "core/objects/physics.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>

namespace loam {
namespace {

/// In blocks and seconds.
constexpr double ground_friction = 40;
constexpr double body_terminal_speed = 120;
/// The fraction of its speed that a body keeps when it hits a wall.
constexpr double wall_restitution = 0.25;
/// A body that slides down a steep face by less than this in a step is wedged.
constexpr double min_slide = 1e-4;

/// The free part of a move of `length`. Rounding error counts as none, so that a body at rest stays put.
double free_length(const Contact& contact, double length) {
    return contact.is_hit() && contact.fraction * length < Aabb::contact ? 0 : contact.fraction * length;
}

}  // namespace

void Physics::release(std::span<const ObjectId> ids, Vector velocity) {
    const std::vector<ObjectId> roots = scene_.subtree_roots(ids);
    std::erase_if(bodies_, [&](const Body& body) { return std::ranges::binary_search(roots, body.id); });
    for (const ObjectId id : roots) {
        if (!scene_.bounds(std::array{id}).empty() && !scene_.at(id).is_locked) {
            bodies_.push_back({id, velocity});
            at_rest_ = false;
        }
    }
    revision_ = 0;
}

std::vector<ObjectId> Physics::bodies() const {
    std::vector<ObjectId> ids;
    std::ranges::transform(bodies_, std::back_inserter(ids), &Body::id);
    return ids;
}

void Physics::advance(double seconds) {
    if (!at_rest_ && !shapes_.update(scene_, /*blocking=*/false)) {
        return;
    }
    // The margin keeps rounding from delaying a step.
    for (accumulator_ += seconds; !at_rest_ && accumulator_ > step_seconds - 1e-9;
         accumulator_ -= step_seconds) {
        step();
    }
    accumulator_ = at_rest_ ? 0 : accumulator_;
}

void Physics::settle(Progress& progress) {
    shapes_.update(scene_, /*blocking=*/true);
    while (!at_rest_) {
        progress.advance(0);
        step();
    }
}

void Physics::wake_all() {
    std::erase_if(bodies_, [&](const Body& body) { return scene_.find(body.id) == nullptr; });
    // The saved height, unlike the present one, gives the same order at any moment of the fall.
    std::ranges::sort(bodies_, {}, [&](const Body& body) {
        return std::pair(scene_.at(body.id).saved.pose.position.y, body.id);
    });
    body_of_.clear();
    for (Body& body : bodies_) {
        body.members = scene_.subtrees(std::array{body.id});
        std::erase_if(body.members, [](const SceneNode* object) { return object->item.bounds.empty(); });
        body.asleep = body.members.empty();
        for (const SceneNode* member : body.members) {
            body_of_[member] = &body;
        }
    }
}

void Physics::step() {
    if (revision_ != scene_.revision()) {
        wake_all();
    }
    find_drops();
    for (const Body& body : bodies_) {
        if (!body.asleep && body.drop > 0) {
            scene_.move(body.id, {Vector(0, -body.drop, 0)});
        }
    }
    at_rest_ = true;
    for (Body& body : bodies_) {
        at_rest_ = (body.asleep || !move_body(body)) && at_rest_;
    }
    revision_ = scene_.revision();
}

void Physics::find_drops() {
    std::vector<Support> supports;
    for (Body& body : bodies_) {
        if (body.asleep) {
            continue;
        }
        double& speed = body.velocity.y;
        speed = std::max(speed - gravity * step_seconds, std::min(speed, -body_terminal_speed));
        const double wanted = std::max(-speed * step_seconds, 0.0);
        body.below = wanted > 0 ? sweep(body, {0, -wanted, 0}, &supports) : Contact{};
        body.drop = free_length(body.below, wanted);
        body.supported = body.below.is_hit() && !body.below.is_steep();
        body.leaning = false;
        speed = body.supported ? 0 : speed;
    }
    // The constraints form a shortest-path problem, which Bellman-Ford relaxation solves.
    for (bool changed = true; changed;) {
        changed = false;
        for (const Support& support : supports) {
            Body& upper = bodies_[support.upper];
            if (const Body& lower = bodies_[support.lower]; lower.drop + support.gap < upper.drop) {
                upper.drop = lower.drop + support.gap;
                upper.velocity.y = std::min(lower.velocity.y, 0.0);
                upper.below = {};
                upper.supported = true;
                upper.leaning = support.is_steep;
                changed = true;
            }
        }
    }
}

bool Physics::move_body(Body& body) {
    Vector& velocity = body.velocity;
    if (velocity.y > 0 && push(body, {0, velocity.y * step_seconds, 0}).is_hit()) {
        velocity.y = 0;
    }
    if (body.below.is_steep()) {
        const Vector slide = body.below.deflected({0, velocity.y * step_seconds, 0});
        const double free = sweep(body, slide).fraction;
        if (free * glm::length(slide) >= min_slide) {
            scene_.move(body.id, {slide * free});
            // After a drop, too little of the step may be left to tell whether the body is wedged.
        } else if (body.drop == 0) {
            body.supported = true;
            velocity.y = 0;
        }
    }
    const bool is_sliding = velocity.x != 0 || velocity.z != 0;
    for (const int axis : {0, 2}) {
        if (velocity[axis] != 0 &&
            push(body, to_vector(unit_along(axis)) * velocity[axis] * step_seconds).is_hit()) {
            velocity[axis] *= -wall_restitution;
        }
    }
    if (const double speed = std::hypot(velocity.x, velocity.z); body.supported && speed > 0) {
        const double kept = std::max(1 - ground_friction * step_seconds / speed, 0.0);
        velocity *= Vector(kept, 1, kept);
    }
    const bool is_still = body.supported && body.drop == 0 && !is_sliding && !body.leaning;
    body.asleep = is_still && body.below.is_hit();
    return !is_still;
}

Contact Physics::push(const Body& body, Vector move) {
    const Contact contact = sweep(body, move);
    if (contact.fraction > 0) {
        scene_.move(body.id, {move * contact.fraction});
    }
    return contact;
}

Contact Physics::sweep(const Body& body, Vector move, std::vector<Support>* supports) const {
    Contact first;
    for (const SceneNode* member : body.members) {
        const Collider mover = collider_of(*member);
        sweep_collider(mover, move, ground_, first);
        const auto meet = [&](const SceneNode& object, const ModelShape& shape) {
            const auto found = body_of_.find(&object);
            const Body* other = found == body_of_.end() ? nullptr : found->second;
            if (other == &body) {
                return;
            }
            Contact contact;
            sweep_collider(mover, move, Collider(shape, object.world_pose), contact);
            // Bodies that are inside each other would hang on each other, so they pass until they are apart.
            if (contact.entry >= first.entry || (other != nullptr && intersect(body, *other))) {
                return;
            }
            if (supports != nullptr && other != nullptr && !other->asleep) {
                supports->push_back({&body - bodies_.data(), other - bodies_.data(),
                                     free_length(contact, glm::length(move)), contact.is_steep()});
            } else {
                first = contact;
            }
        };
        for_each_obstacle(scene_, shapes_, swept_bounds(member->item.bounds, move), meet);
    }
    return first;
}

bool Physics::intersect(const Body& a, const Body& b) const {
    return std::ranges::any_of(a.members, [&](const SceneNode* own) {
        return std::ranges::any_of(b.members, [&](const SceneNode* other) {
            const Vector overlap = own->item.bounds.overlap(other->item.bounds);
            return std::min({overlap.x, overlap.y, overlap.z}) > embedded_depth &&
                   colliders_intersect(collider_of(*own), collider_of(*other));
        });
    });
}

Collider Physics::collider_of(const SceneNode& object) const {
    return {shapes_.at(object.saved.model), object.world_pose};
}

}  // namespace loam
