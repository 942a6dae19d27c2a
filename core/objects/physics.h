#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <unordered_map>
#include <utility>
#include <vector>

#include "core/base/progress.h"
#include "core/math/aabb.h"
#include "core/math/vector.h"
#include "core/objects/collider.h"
#include "core/objects/collision.h"
#include "core/objects/model_shape.h"
#include "core/objects/object.h"
#include "core/objects/object_scene.h"

namespace loam {

/// Lets objects fall, slide and stack, each as the voxels of its subtree, without rotating. Uses a fixed
/// timestep and swept collision, so the result does not depend on the frame rate, and nothing tunnels at any
/// speed.
class Physics {
public:
    static constexpr double step_seconds = 1.0 / 120;

    /// `scene` and `shapes` must outlive it.
    Physics(ObjectScene& scene, ModelShapes& shapes, CollisionQuery ground)
        : scene_(scene), shapes_(shapes), ground_(std::move(ground)) {}
    /// Continues `other` in another scene, which must have the same objects before the next step.
    Physics(const Physics& other, ObjectScene& scene, ModelShapes& shapes)
        : scene_(scene),
          shapes_(shapes),
          ground_(other.ground_),
          bodies_(other.bodies_),
          at_rest_(other.at_rest_) {}

    /// Starts simulating the objects that are shown and not locked. `velocity` is in blocks per second.
    void release(std::span<const ObjectId> ids, Vector velocity = Vector(0));
    /// Time stands still while shapes are being built in the background.
    void advance(double seconds);
    /// Advances until all are at rest.
    void settle(Progress& progress);
    [[nodiscard]] bool is_at_rest() const { return at_rest_; }
    /// All objects that have been released.
    [[nodiscard]] std::vector<ObjectId> bodies() const;
    [[nodiscard]] const ModelShapes& shapes() const { return shapes_; }

private:
    struct Body {
        ObjectId id = 0;
        Vector velocity{0};
        /// The objects of its subtree that are shown and have a model.
        std::vector<const SceneNode*> members;
        /// A body that has come to rest is only an obstacle, until the scene changes.
        bool asleep = false;
        /// How far it falls in this step, and what stops it, unless that is a body that is awake.
        double drop = 0;
        Contact below;
        bool supported = false;
        /// On a steep face of a body that is awake, from which it may slide once that sleeps.
        bool leaning = false;
    };

    /// In this step, `upper` may fall at most `gap` farther than `lower`. Both index `bodies_`.
    struct Support {
        std::ptrdiff_t upper = 0;
        std::ptrdiff_t lower = 0;
        double gap = 0;
        bool is_steep = false;
    };

    void wake_all();
    void step();
    /// Finds the `drop` of every body at once, so that stacked and interlocked bodies fall together.
    void find_drops();
    /// Makes the rest of a step after the drop. Returns false if the body is at rest.
    bool move_body(Body& body);
    /// Moves a body as far along `move` as it can go.
    Contact push(const Body& body, Vector move);
    /// With `supports`, bodies that are awake are listed there instead of stopping the move.
    [[nodiscard]] Contact sweep(const Body& body, Vector move,
                                std::vector<Support>* supports = nullptr) const;
    [[nodiscard]] bool intersect(const Body& a, const Body& b) const;
    [[nodiscard]] Collider collider_of(const SceneNode& object) const;

    ObjectScene& scene_;
    ModelShapes& shapes_;
    CollisionQuery ground_;
    std::vector<Body> bodies_;
    std::unordered_map<const SceneNode*, const Body*> body_of_;
    /// The scene's revision after the last step. At any other, the bodies' members may have changed.
    std::uint64_t revision_ = 0;
    double accumulator_ = 0;
    bool at_rest_ = true;
};

}  // namespace loam
