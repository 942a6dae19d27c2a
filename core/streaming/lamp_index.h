#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "core/math/box.h"
#include "core/math/coords.h"
#include "core/objects/object.h"
#include "core/objects/object_scene.h"
#include "core/objects/octree.h"
#include "core/objects/pose.h"
#include "core/streaming/model_lamps.h"

namespace loam {

/// A visible object that has lamps. Unlike a scene, it may be passed to another thread.
struct LampObject {
    ObjectId id = 0;
    ModelLampsPtr lamps;
    Pose pose;

    /// Any section whose light it can change touches this box.
    [[nodiscard]] Box reach() const;

    friend bool operator==(const LampObject&, const LampObject&) = default;
};

/// The visible objects of `scene` whose model has lamps, according to `lamps_of`.
[[nodiscard]] std::vector<LampObject> find_lamp_objects(
    const ObjectScene& scene, const std::function<ModelLampsPtr(ModelId)>& lamps_of);

/// Finds the objects whose light reaches a column. Immutable.
class LampIndex {
public:
    explicit LampIndex(std::vector<LampObject> objects = {});

    /// The objects that are in only one of the two, or differ: both as they were and as they are.
    [[nodiscard]] static LampIndex changes(const LampIndex& before, const LampIndex& after);

    [[nodiscard]] bool empty() const { return objects_.empty(); }
    [[nodiscard]] std::vector<const LampObject*> objects_reaching(ColumnPos pos) const;
    [[nodiscard]] SectionBits sections_reached(ColumnPos pos) const;

private:
    using Tree = Octree<const LampObject*>;

    template <class Visit>
    void find(ColumnPos pos, Visit visit) const;

    /// By id.
    std::vector<LampObject> objects_;
    std::vector<Tree::Item> items_;
    Tree tree_;
};

using LampIndexPtr = std::shared_ptr<const LampIndex>;

}  // namespace loam
