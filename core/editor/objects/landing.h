#pragma once

#include <map>

#include "core/edit/document.h"
#include "core/objects/physics.h"
#include "core/objects/scene_change.h"

namespace loam {

/// The rest of a fall that was cut short. The UI thread makes it, and only jobs use it after that.
class Landing {
public:
    /// `shown` has the state of the falling objects, and of any others that are not shown as they are saved.
    Landing(const Physics& physics, SceneChange shown, std::vector<ObjectId> falling);

    /// Simulates the fall to its end, and returns the objects as they then lie.
    [[nodiscard]] SceneChange finish(const Document& document, Progress& progress);

    /// `later` was made while the objects were still shown in the air. Returns those that it changes without
    /// moving them, with the pose that they landed in.
    [[nodiscard]] SceneChange rebase(const SceneChange& later) const;

private:
    ObjectScene scene_;
    ModelShapes shapes_;
    Physics physics_;
    SceneChange shown_;
    std::vector<ObjectId> falling_;
    std::map<ObjectId, Pose> landed_;
};

}  // namespace loam
