#include "render/frame/effects.h"

#include <fmt/format.h>

#include <cctype>

#include "render/lighting/daylight.h"
#include "render/visibility/culler.h"

namespace loam {
namespace {

std::vector<std::string> enabled_features(std::initializer_list<std::pair<const char*, bool>> switches) {
    std::vector<std::string> features;
    for (const auto& [name, on] : switches) {
        if (on) {
            features.emplace_back(name);
        }
    }
    return features;
}

}  // namespace

Effects::Effects(const Settings& settings) : debug_view(static_cast<DebugView>(settings.choice("show"))) {
    occlusion_queries = settings.choice("culling") >= static_cast<int>(Culling::occlusion);
    ssao = debug_view == DebugView::ssao;
    if (is_buffer_view()) {
        return;
    }
    samples = settings.integer("msaa");
    shadow_size = settings.text("shading") == "off" ? 0 : settings.integer("shadows");
    far_shadows = shadow_size > 0 && settings.real("far_distance") > 0;
    peel_layers = debug_layer() > 0 ? debug_layer() : settings.integer("transparency_layers");
    if (debug_layer() == 0) {
        reflections = peel_layers > 0 && settings.enabled("reflections");
        ssao = settings.enabled("ssao");
        depth_of_field = settings.enabled("dof");
        bloom = settings.enabled("bloom");
        god_rays = settings.enabled("god_rays");
    }
}

std::vector<std::string> pipeline_features(const Settings& settings) {
    const Effects effects(settings);
    std::vector<std::string> features = enabled_features({
        {"DEFERRED", effects.deferred()},
        {"SUN_SHADING", settings.text("shading") != "off"},
        {"SHADE_SAMPLES", settings.text("shading") == "sample"},
        {"SHADOWS", effects.shadow_size > 0},
        {"REFLECTIONS", effects.reflections},
        {"SSAO", effects.ssao},
        {"BLOOM", effects.bloom},
        {"GOD_RAYS", effects.god_rays},
    });
    features.push_back(fmt::format("SAMPLES {}", effects.samples));
    std::string& view = features.emplace_back("DEBUG_VIEW_" + settings.text("show"));
    std::ranges::transform(view, view.begin(), [](char letter) { return std::toupper(letter); });
    return features;
}

std::vector<std::string> scene_features(const Settings& settings, const Shot& shot, SceneContent content) {
    return enabled_features({
        {"ATMOSPHERE", settings.enabled("atmosphere") && !shot.camera.is_orthographic()},
        {"CLOUDS", settings.enabled("clouds")},
        {"WAVES", settings.enabled("waves")},
        {"WIND", settings.enabled("animation")},
        {"SHARP_TEXTURES", settings.enabled("sharp_textures")},
        {"ORTHOGRAPHIC", shot.camera.is_orthographic()},
        {"SUBMERGED", shot.submerged},
        {"FAR_WATER", content.has_far && !shot.submerged},
        {"BIOMES", content.has_biomes},
        {"CUBE_VARIANTS", content.has_cube_variants},
        {"NIGHT", daylight_at(shot.hour).to_sun.y < 0},
    });
}

}  // namespace loam
