#pragma once

#include "core/scene/shot.h"
#include "core/settings/setting.h"
#include "render/common/bindings.h"

namespace loam {

/// The values of the setting `show`.
enum class DebugView {
    final,
    albedo,
    normals,
    depth,
    light,
    ssao,
    aggregation,
    pages,
    wireframe,
    layer1,
    layer2,
    layer3
};

/// The settings that determine a frame's passes and render targets.
struct Effects {
    explicit Effects(const Settings& settings);

    DebugView debug_view = DebugView::final;
    int samples = 1;
    /// The side of a shadow map, or zero for no shadows.
    int shadow_size = 0;
    /// Whether far terrain casts shadows, which takes two more shadow maps.
    bool far_shadows = false;
    /// The number of depth peeling layers, or zero for unsorted blending.
    int peel_layers = 0;
    bool reflections = false;
    bool ssao = false;
    bool depth_of_field = false;
    bool bloom = false;
    bool god_rays = false;
    bool occlusion_queries = false;

    /// Whether the frame uses deferred shading. Forward shading lights and tone maps surfaces as they are
    /// drawn.
    [[nodiscard]] bool deferred() const {
        return samples > 1 || shadow_size > 0 || peel_layers > 0 || ssao || depth_of_field || bloom ||
               god_rays || is_buffer_view();
    }
    /// Whether the image shows a G-buffer channel or the SSAO buffer, without lighting.
    [[nodiscard]] bool is_buffer_view() const {
        return debug_view >= DebugView::albedo && debug_view <= DebugView::ssao;
    }
    /// Returns the depth peeling layer that is shown alone, counting from 1, or zero.
    [[nodiscard]] int debug_layer() const {
        return std::max(static_cast<int>(debug_view) - static_cast<int>(DebugView::wireframe), 0);
    }

    friend bool operator==(const Effects&, const Effects&) = default;
};

// The `#define`s that select shader variants, so that a disabled effect is compiled out. A frame uses both
// lists, and neither depends on the other.

/// Returns those that follow from the passes and render targets.
[[nodiscard]] std::vector<std::string> pipeline_features(const Settings& settings);
/// What the scene has that shaders spend time on only if it is there.
struct SceneContent {
    bool has_far = false;
    bool has_biomes = false;
    bool has_cube_variants = false;
};

/// Returns those that follow from the weather, the camera and the time of day.
[[nodiscard]] std::vector<std::string> scene_features(const Settings& settings, const Shot& shot,
                                                      SceneContent content);

}  // namespace loam
