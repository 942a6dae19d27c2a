#include "core/scene/opening_view.h"

#include "core/scene/navigation.h"
#include "core/world/survey.h"

namespace loam {

Viewpoint model_view(Camera camera, const Box& box) {
    camera.view = {.yaw = 35, .pitch = -28};
    frame(camera, box);
    return camera.view;
}

Viewpoint home_view(const Camera& camera, const World& world) {
    if (const std::optional<Viewpoint> view = world.ground()->generator->start_view()) {
        return *view;
    }
    const Box built = edit_bounds(world);
    return model_view(camera, built.empty() ? Box{{-10, 0, -10}, {9, 3, 9}} : built);
}

Viewpoint opening_view(const Camera& camera, const Document& document) {
    const std::optional<Viewpoint> saved = document.view();
    return saved ? *saved : home_view(camera, document.world());
}

}  // namespace loam
