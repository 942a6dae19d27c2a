#include "render/settings/settings.h"

#include <fmt/format.h>

#include "core/base/text.h"
#include "core/edit/document.h"
#include "core/mesh/aggregation.h"
#include "core/settings/declarations.h"

namespace loam {
namespace {

void add_distance_settings(Declarations& list) {
    list.group("Distance");
    list.whole("view_distance", "View distance", {"256", 32, 1024, "blocks"},
               "How far the world is loaded and drawn.");
    list.whole("far_distance", "Far distance", {"16384", 0, 32768, "blocks"},
               "How far coarse terrain continues beyond the view distance. At 0 there is none.");
    list.whole("plant_distance", "Plant distance", {"128", 16, 1024, "blocks"},
               "How far away grass and flowers are drawn.");
    list.real("resolution_scale", "Resolution", {"1", 0.25, 2},
              "Below 1 draws fewer pixels and is faster; above 1 smooths edges.");
    list.whole("target_fps", "Hold frame rate", {"24", 0, 240, "fps"},
               "While the camera moves, the window lowers the resolution to reach this. At 0 it never does.");
    list.real("fov", "Field of view", {"60", 10, 120, "degrees"},
              "The angle from the bottom of the picture to its top.");
}

void add_light_settings(Declarations& list) {
    list.group("Light");
    list.real("exposure", "Exposure", {"0", -4, 4, "stops"}, "Each step up doubles the brightness.");
    list.choice("shading", "Shading", "pixel", {"off", "pixel", "sample"},
                "Whether the sun's direction counts, and whether MSAA lights each pixel or each sample.");
    list.choice("shadows", "Shadows", "2048", {"0", "1024", "2048", "4096"},
                "The size of each shadow map: four, or six with far terrain. They need shading.");
    list.whole(
            "shadow_distance", "Distance", {"256", 32, 1024, "blocks"},
            "How far the shadows of single blocks reach. Nearer is sharper. Far terrain casts them beyond.")
        .parent = "shadows";
    list.real("shadow_softness", "Softness", {"1", 0, 3}, "How blurred the edges of shadows are.").parent =
        "shadows";
    list.toggle("ssao", "Occlusion", "off", "Darkens hollows and the ground under things (SSAO).");
    list.real("ssao_strength", "Strength", {"1", 0.1, 3}, "How dark occlusion gets.").parent = "ssao";
    list.real("ssao_radius", "Radius", {"3", 0.5, 8, "blocks"}, "How far occlusion reaches.").parent = "ssao";
    list.toggle("bloom", "Bloom", "on", "Bright things glow.");
    list.real("bloom_strength", "Strength", {"1", 0.1, 4}, "How bright the glow is.").parent = "bloom";
    list.real("bloom_spread", "Spread", {"0.65", 0.1, 0.95}, "How wide the glow is.").parent = "bloom";
}

void add_atmosphere_settings(Declarations& list) {
    list.group("Air");
    list.toggle("atmosphere", "Atmosphere", "on", "Distant ground takes on the colour of the sky.");
    list.real("atmosphere_density", "Density", {"1", 0.1, 8}, "How hazy the air is.").parent = "atmosphere";
    list.toggle("god_rays", "God rays", "off", "Shafts of light from the sun or moon.");
    list.real("god_rays_strength", "Strength", {"1", 0.1, 3}, "How bright the shafts are.").parent =
        "god_rays";
    list.choice("backdrop", "Backdrop", "auto", {"auto", "sky", "studio"},
                "What surrounds a world that has no ground. Auto is the studio for an opened model.");
    list.toggle("clouds", "Clouds", "on", "A layer of cloud overhead.");
    list.real("cloud_cover", "Cover", {"0.45", 0, 1}, "How much of the sky is cloud.").parent = "clouds";
    list.toggle(
        "animation", "Animation", "on",
        "Wind in leaves and plants, and moving water and clouds. The view is drawn while any are in it.");
    list.real("wind_strength", "Wind", {"1", 0, 3}, "How far leaves and plants sway.").parent = "animation";
    list.toggle("dof", "Depth of field", "off", "Blurs what is out of focus.");
    list.choice("dof_mode", "Blur", "far", {"far", "focus"},
                "Only what is beyond the focus, or also what is nearer.")
        .parent = "dof";
    list.whole("dof_distance", "Focus", {"160", 1, 1024, "blocks"}, "The distance that is sharp.").parent =
        "dof";
    list.real("dof_strength", "Strength", {"0.6", 0.1, 3}, "How wide the blur is.").parent = "dof";
}

void add_surface_settings(Declarations& list) {
    list.group("Water and glass");
    list.choice("transparency_layers", "Layers", "2", {"0", "1", "2", "3"},
                "How many layers are sorted in every pixel. With none, all are blended, roughly in order.");
    list.toggle("reflections", "Reflections", "off",
                "Mirrors the land that is in the picture, as well as the sky.")
        .parent = "transparency_layers";
    list.toggle("waves", "Waves", "on", "Ripples on water, and their light under it.");
    list.real("wave_height", "Height", {"1", 0.1, 3}, "How rough the water is.").parent = "waves";

    list.group("Edges and textures");
    list.choice("msaa", "MSAA", "1", {"1", "2", "4", "8"}, "Samples in each pixel, for smooth edges.");
    list.toggle("sample_alpha_test", "Leaves too", "off",
                "Tests the holes in leaves and plants at each sample.")
        .parent = "msaa";
    list.toggle("sharp_textures", "Sharp textures", "on", "Crisp texels with smooth edges.");
    list.choice("anisotropy", "Anisotropy", "1", {"1", "2", "4", "8", "16"},
                "Keeps textures clear at a slant.");
    list.toggle("hide_t_junctions", "Hide pinholes", "on",
                "Closes the specks that show where merged faces meet.");
}

void add_performance_settings(Declarations& list) {
    list.group("Speed");
    list.choice("aggregation", "Aggregation", "greedy", {aggregation_names.begin(), aggregation_names.end()},
                "How equal faces are merged into quads.");
    list.choice("culling", "Culling", "adaptive", {"none", "frustum", "occlusion", "adaptive"},
                "How faces that cannot be seen are skipped. It never changes a settled picture.");
    list.choice(
        "compute", "Compute", "auto", {"auto", "cpu", "gpu"},
        "Where noise, light, meshing and frustum culling run. Auto takes what was measured to be faster.");
}

void add_debug_settings(Declarations& list) {
    list.group(debugging_group);
    list.choice("show", "Show", "final",
                {"final", "albedo", "normals", "depth", "light", "ssao", "aggregation", "pages", "wireframe",
                 "layer1", "layer2", "layer3"},
                "One ingredient of the picture, in place of it.");
    list.toggle("section_borders", "Section borders", "off", "Outlines the nearest sections of 32 blocks.");
    list.toggle(
        "object_tree", "Object tree", "off",
        "Outlines the nearest objects in green, and the octree's leaves and branches in blue and violet.");
    list.toggle("loading_state", "Loading state", "off",
                "Marks each column: red before it is generated, yellow before it is meshed, then green.");
}

/// Lowers a numeric choice to the greatest option that is within `limit`.
void limit_choice(LimitedSettings& limited, std::string_view key, int limit, const std::string& reason) {
    if (limited.settings.integer(key) <= limit) {
        return;
    }
    for (const std::string_view choice : std::ranges::find(render_settings(), key, &Setting::key)->choices) {
        if (parse_integer(choice) <= limit) {
            limited.settings.set(key, choice);
        }
    }
    limited.reasons[std::string(key)] = fmt::format("Limited to {}: {}.", limited.settings.text(key), reason);
}

/// Takes the next sample count that the driver has, or else its highest. Shaders must know the real number.
void limit_samples(LimitedSettings& limited, const std::vector<int>& counts) {
    const std::vector<std::string_view>& choices =
        std::ranges::find(render_settings(), "msaa", &Setting::key)->choices;
    const int wanted = limited.settings.integer("msaa");
    int found = 1;
    for (const int count : counts) {
        found = found < wanted && std::ranges::count(choices, std::to_string(count)) > 0 ? count : found;
    }
    if (found != wanted) {
        limited.settings.set("msaa", std::to_string(found));
        limited.reasons["msaa"] =
            found < wanted ? fmt::format("Limited to {}: the graphics driver has no more samples.", found)
                           : fmt::format("Raised to {}: the graphics driver has no mode with {} samples.",
                                         found, wanted);
    }
}

}  // namespace

std::span<const Setting> render_settings() {
    static const std::vector<Setting> all = [] {
        Declarations list;
        for (const auto add : {add_distance_settings, add_light_settings, add_atmosphere_settings,
                               add_surface_settings, add_performance_settings, add_debug_settings}) {
            add(list);
        }
        return list.take();
    }();
    return all;
}

Settings settings_for(const Document& document, Settings settings) {
    if (settings.text("backdrop") == "auto") {
        settings.set("backdrop", document.note(model_note).empty() ? "sky" : "studio");
    }
    return settings;
}

LimitedSettings limit_settings(const Settings& settings, const gl::Driver& driver) {
    LimitedSettings limited{settings};
    limit_samples(limited, driver.sample_counts);
    limit_choice(limited, "shadows", driver.max_target_size, "the graphics driver has no larger textures");
    limit_choice(limited, "anisotropy", driver.is_software() ? 1 : driver.max_anisotropy,
                 driver.is_software() ? "it is too slow on a software renderer"
                                      : "the graphics driver goes no higher");
    return limited;
}

}  // namespace loam
