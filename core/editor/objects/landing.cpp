#include "core/editor/objects/landing.h"

#include <utility>

#include "core/objects/object_edit.h"

namespace loam {

Landing::Landing(const Physics& physics, SceneChange shown, std::vector<ObjectId> falling)
    : shapes_(physics.shapes()),
      physics_(physics, scene_, shapes_),
      shown_(std::move(shown)),
      falling_(std::move(falling)) {}

SceneChange Landing::finish(const Document& document, Progress& progress) {
    scene_.apply(document.records());
    scene_.apply_change(shown_);
    physics_.settle(progress);
    ObjectEdit edit(scene_);
    for (const ObjectId id : falling_) {
        edit.change(id, [&](const Object& object) { landed_[id] = object.pose; });
    }
    return edit.scene_change();
}

SceneChange Landing::rebase(const SceneChange& later) const {
    SceneChange corrected;
    for (const auto& [id, pose] : landed_) {
        const auto found = later.objects.find(id);
        if (found == later.objects.end()) {
            continue;
        }
        std::optional<Object> object = found->second;
        const std::optional<Object>& in_air = shown_.objects.at(id);
        if (object && in_air && object->parent == in_air->parent && object->pose == in_air->pose) {
            object->pose = pose;
            corrected.objects[id] = object;
        }
    }
    return corrected;
}

}  // namespace loam
