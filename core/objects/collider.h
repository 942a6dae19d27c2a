#pragma once

#include <cstdint>
#include <span>

#include <glm/glm.hpp>

#include "core/math/aabb.h"
#include "core/math/vector.h"
#include "core/objects/collision.h"
#include "core/objects/model_shape.h"
#include "core/objects/object_scene.h"
#include "core/objects/pose.h"

// The narrow phase of collision. Two hierarchies of oriented bounding boxes (OBBs) are descended together,
// and each pair of boxes gets a swept separating axis test (SAT). Nothing rotates while it moves, so all
// pairs share the same 15 axes, and a move of any length is exact.

namespace loam {

/// Boxes that overlap by more than this are inside each other, and do not stop each other. It is well above
/// `Aabb::contact`, so that rounding cannot turn resting on a box into being inside it.
inline constexpr double embedded_depth = 10 * Aabb::contact;

/// An AABB, or a model's shape in a pose.
class Collider {
public:
    /// An OBB with the collider's axes.
    struct Piece {
        Vector centre{0};
        Vector half_size{0};
        /// As in ModelShape::Node.
        std::uint32_t children = 0;

        [[nodiscard]] static Piece of(const Aabb& box) { return {box.centre(), (box.high - box.low) / 2.0}; }
    };

    explicit Collider(const Aabb& box) : root_(Piece::of(box)) {}
    /// `shape` must outlive it.
    Collider(const ModelShape& shape, const Pose& pose);

    [[nodiscard]] const Piece& root() const { return root_; }
    [[nodiscard]] Piece piece(std::uint32_t index) const;
    /// Unit vectors.
    [[nodiscard]] const glm::dmat3& axes() const { return axes_; }
    [[nodiscard]] Aabb bounds() const;

private:
    std::span<const ModelShape::Node> nodes_;
    glm::dmat3 axes_{1};
    Vector origin_{0};
    /// The length of one unit of the nodes, in blocks.
    double unit_ = 1;
    Piece root_;
};

/// The first thing that a move meets.
struct Contact {
    /// How much of the move is free.
    double fraction = 1;
    /// A unit vector out of the obstacle, or zero if there is none.
    Vector normal{0};
    /// The fraction at which the overlap would pass `Aabb::contact`. Contacts are ordered by it.
    double entry = 1;

    [[nodiscard]] bool is_hit() const { return entry < 1; }
    /// Whether the surface is too steep to stand on: more than 60 degrees, or an overhang.
    [[nodiscard]] bool is_steep() const { return is_hit() && normal.y < 0.499; }
    /// Whether the surface faces along none of the world's axes.
    [[nodiscard]] bool is_slanted() const;
    /// What is left of `move` after the contact, projected onto the surface.
    [[nodiscard]] Vector deflected(Vector move) const {
        return (move - normal * glm::dot(move, normal)) * (1 - fraction);
    }
};

/// These replace `first` if `mover` meets the obstacle sooner along `move`. A box of the mover ignores the
/// boxes that it is inside, so that it can leave them.
void sweep_collider(const Collider& mover, Vector move, const Collider& obstacle, Contact& first);
void sweep_collider(const Collider& mover, Vector move, const CollisionQuery& ground, Contact& first);

/// Whether any boxes of the two overlap by more than `embedded_depth`.
[[nodiscard]] bool colliders_intersect(const Collider& a, const Collider& b);

/// The AABB of all that `bounds` passes through along `move`.
[[nodiscard]] inline Aabb swept_bounds(const Aabb& bounds, Vector move) {
    return bounds.merged(bounds.moved(move));
}

/// The broad phase: calls `visit(object, shape)` for each visible object that may be an obstacle in `region`.
template <class Visit>
void for_each_obstacle(const ObjectScene& scene, const ModelShapes& shapes, const Aabb& region, Visit visit) {
    scene.tree().find([&](const Aabb& bounds) { return bounds.touches(region); },
                      [&](const ObjectScene::Tree::Item& item) {
                          if (const ModelShape& shape = shapes.at(item.value->saved.model);
                              shape.is_obstacle()) {
                              visit(*item.value, shape);
                          }
                      });
}

}  // namespace loam
