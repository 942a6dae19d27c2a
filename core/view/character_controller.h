#pragma once

#include <utility>

#include "core/blocks/block_table.h"
#include "core/objects/collision.h"
#include "core/view/raycast.h"

namespace loam {

class ModelShapes;
class ObjectScene;
struct Contact;

/// `ground_obstacles` for the columns that are loaded.
[[nodiscard]] CollisionQuery loaded_obstacles(const ColumnLookup& columns, const BlockTable& blocks,
                                              bool groundless);

/// A kinematic character controller: an AABB that falls, jumps, swims and climbs steps, and never enters a
/// block, of the world or of an object. Columns that are not loaded count as solid.
class CharacterController {
public:
    /// In blocks.
    static constexpr double width = 0.6;
    static constexpr double height = 1.8;
    static constexpr double eye_height = 1.62;

    /// `blocks` must outlive it. `groundless` is as for `ground_obstacles`.
    CharacterController(ColumnLookup columns, const BlockTable& blocks, bool groundless);
    /// With objects. `objects` and `shapes` must outlive it. While the shapes are being built in the
    /// background, the character does not move near an object.
    CharacterController(ColumnLookup columns, const BlockTable& blocks, bool groundless,
                        const ObjectScene& objects, ModelShapes& shapes);

    /// Collide and slide: returns the eye position after a move by `offset`, which may be of any length.
    [[nodiscard]] Vector slide(Vector eye, Vector offset) const;

    /// Returns the eye position after `seconds`. The x and z of `wish` are the desired horizontal velocity; a
    /// positive y jumps or swims up, and a negative y dives.
    [[nodiscard]] Vector walk(Vector eye, Vector wish, double seconds);

    /// Whether the character would stay still without input.
    [[nodiscard]] bool is_at_rest() const { return grounded_; }

private:
    [[nodiscard]] static Aabb body_at(Vector eye);

    /// Returns false if an object is within `reach` of the character, and the shapes are not ready.
    [[nodiscard]] bool prepare(Vector eye, Vector reach) const;
    void sweep_objects(Vector eye, Vector move, Contact& first) const;
    /// Moves `eye` along one axis as far as it can go.
    Contact move_along(Vector& eye, int axis, double distance) const;
    /// Moves one axis after another, or, on meeting a slanted surface, along that.
    [[nodiscard]] Vector slide_prepared(Vector eye, Vector offset) const;
    [[nodiscard]] Vector slide_along_surfaces(Vector eye, Vector offset) const;

    [[nodiscard]] bool is_stuck(Vector eye) const;
    [[nodiscard]] bool is_liquid(Vector point) const;
    [[nodiscard]] Vector step(Vector eye, Vector wish, double seconds);
    /// Rises or falls at the vertical speed, and finds out whether the character stands.
    [[nodiscard]] Vector fall(Vector eye, double seconds);

    ColumnLookup columns_;
    const BlockTable& blocks_;
    CollisionQuery ground_;
    /// Both null without objects.
    const ObjectScene* objects_ = nullptr;
    ModelShapes* shapes_ = nullptr;
    /// Set by `prepare`. If not, no object is within reach.
    mutable bool has_shapes_ = false;
    /// In blocks per second, positive upward.
    double vertical_speed_ = 0;
    bool grounded_ = false;
};

}  // namespace loam
