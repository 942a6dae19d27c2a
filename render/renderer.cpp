#include "render/renderer.h"

#include <epoxy/gl.h>

#include "core/error.h"
#include "render/frame.h"
#include "render/frame_uniforms.h"
#include "render/noise_texture.h"
#include "render/settings.h"

namespace loam {
namespace {

gl::Driver require_driver() {
    gl::Driver driver = gl::Driver::current();
    if (!driver.is_enough()) {
        throw Error(gl::unsupported_message(driver.description()));
    }
    return driver;
}

void present(const gl::Framebuffer& picture, const Output& output) {
    const glm::ivec2 size = picture.size();
    gl::State{}.apply();
    glBlitNamedFramebuffer(picture.name(), output.framebuffer, 0, 0, size.x, size.y, 0, 0, output.size.x,
                           output.size.y, GL_COLOR_BUFFER_BIT, size == output.size ? GL_NEAREST : GL_LINEAR);
    glBindFramebuffer(GL_FRAMEBUFFER, output.framebuffer);
}

/// The buffers and passes for one size and one choice of effects.
struct Pipeline {
    Pipeline(glm::ivec2 size, const Effects& chosen) : effects(chosen), targets(size, chosen) {
        for (const PassKind& kind : pass_kinds()) {
            if (kind.wanted(effects)) {
                passes.emplace_back(kind.name, kind.make(targets, effects));
            }
        }
    }

    Effects effects;
    SceneTargets targets;
    std::vector<std::pair<std::string_view, std::unique_ptr<Pass>>> passes;
};

}  // namespace

struct Renderer::Parts {
    gl::Driver driver = require_driver();
    Programs programs;
    FrameUniforms uniforms;
    DrawList draws;
    gl::VertexArray no_attributes;
    std::optional<gl::Texture> noise;
    std::optional<Pipeline> whole;
    std::optional<Pipeline> part;

    Pipeline& pipeline_for(glm::ivec2 size, const Effects& effects, bool is_whole) {
        if (is_whole) {
            part.reset();
        }
        std::optional<Pipeline>& pipeline = is_whole ? whole : part;
        if (!pipeline || pipeline->targets.size != size || pipeline->effects != effects) {
            pipeline.emplace(size, effects);
        }
        return *pipeline;
    }

    void bind_noise(bool wanted) {
        if (!wanted) {
            noise.reset();
            return;
        }
        (noise ? *noise : noise.emplace(make_noise_texture())).bind(unit::noise);
    }
};

Renderer::Renderer() : parts_(std::make_unique<Parts>()) {}

Renderer::~Renderer() = default;

FrameStats Renderer::draw(const GpuWorld& world, const Shot& shot, const Settings& settings,
                          const Output& output) {
    Parts& parts = *parts_;
    const Settings possible = limit_settings(settings, parts.driver).settings;
    const Effects effects(possible);
    const glm::ivec2 size =
        glm::clamp(glm::ivec2(glm::round(glm::dvec2(output.size) * possible.real("resolution_scale"))), 1,
                   parts.driver.max_picture_size);
    Pipeline& pipeline = parts.pipeline_for(size, effects, shot.camera.window == Camera::Window{});

    const Culling culling = possible.text("culling") == "none" ? Culling::none : Culling::frustum;
    const std::vector<VisibleSection> visible =
        find_visible(world, shot.frozen.value_or(shot.camera), culling);
    parts.draws.build(visible,
                      {shot.submerged, shot.repeatable, static_cast<float>(possible.real("plant_distance"))});
    FrameStats stats{.transparent_triangles = parts.draws.triangles(Material::transparent),
                     .sections_drawn = visible.size(),
                     .sections_loaded = world.sections().size(),
                     .quads = world.quad_count()};
    for (const Material material :
         {Material::opaque, Material::cutout, Material::plant, Material::transparent}) {
        stats.triangles += parts.draws.triangles(material);
    }

    parts.uniforms.set(shot, size, possible);
    parts.programs.set_features(shader_features(effects, possible, shot));
    parts.bind_noise(possible.enabled("clouds") || possible.enabled("waves"));
    world.looks().set_filtering(possible.enabled("sharp_textures"),
                                parts.driver.max_anisotropy > 1 ? possible.integer("anisotropy") : 0);
    glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
    const Frame frame{shot,
                      possible,
                      effects,
                      world,
                      visible,
                      parts.draws,
                      pipeline.targets,
                      parts.whole.value().targets,
                      parts.programs,
                      stats,
                      parts.no_attributes};
    for (const auto& [name, pass] : pipeline.passes) {
        pass->draw(frame);
        stats.passes.push_back(name);
    }
    present(pipeline.targets.picture.framebuffer, output);
    return stats;
}

std::vector<float> Renderer::read_distances() const {
    const SceneTargets& targets = parts_->whole.value().targets;
    std::vector<float> values(static_cast<std::size_t>(targets.size.x) * targets.size.y);
    glGetTextureImage(targets.depth.name(), 0, GL_DEPTH_COMPONENT, GL_FLOAT,
                      static_cast<GLsizei>(values.size() * sizeof(float)), values.data());
    flip_rows(values, targets.size.x);
    for (float& value : values) {
        value = static_cast<float>(Camera::near) / value;
    }
    return values;
}

}  // namespace loam
