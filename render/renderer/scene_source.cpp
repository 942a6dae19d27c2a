#include "render/renderer/scene_source.h"

#include <fmt/format.h>

#include <utility>

#include "render/renderer/debug_marks.h"

namespace loam {

void SceneSource::look_from(const Camera& camera, const Settings& settings) const {
    streamer.look_from(camera, settings.integer("view_distance"));
}

Shot SceneSource::shot(const Camera& camera, const Settings& settings, const std::optional<Camera>& frozen,
                       Overlay overlay) const {
    Shot result = make_shot(camera, streamer);
    result.in_studio =
        settings.text("backdrop") == "studio" && streamer.world().ground()->generator->is_empty();
    result.frozen = frozen;
    result.overlay = std::move(overlay);
    add_debug_marks(result, streamer, objects, settings);
    return result;
}

std::string SceneSource::damage() const {
    if (const Records& records = objects.damage(); !records.empty()) {
        return fmt::format("{}: {}", records.begin()->first, records.begin()->second);
    }
    return streamer.status().damage;
}

}  // namespace loam
