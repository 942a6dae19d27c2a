#include "render/renderer.h"

#include <epoxy/gl.h>

#include "core/error.h"
#include "render/frame_uniforms.h"
#include "render/gl/driver.h"
#include "render/passes/overlay_pass.h"
#include "render/passes/sky_pass.h"
#include "render/passes/solid_pass.h"
#include "render/passes/transparent_pass.h"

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
    glBlitNamedFramebuffer(picture.name(), output.framebuffer, 0, 0, size.x, size.y, 0, 0, output.size.x,
                           output.size.y, GL_COLOR_BUFFER_BIT, size == output.size ? GL_NEAREST : GL_LINEAR);
    glBindFramebuffer(GL_FRAMEBUFFER, output.framebuffer);
}

}  // namespace

struct Renderer::Parts {
    gl::Driver driver = require_driver();
    std::optional<SceneTargets> targets;
    FrameUniforms uniforms;
    DrawList draws;

    SolidPass solid;
    SkyPass sky;
    TransparentPass transparent;
    OverlayPass overlay;

    void draw_passes(const Frame& frame) {
        solid.draw(frame);
        sky.draw(frame);
        transparent.draw(frame);
        overlay.draw(frame);
    }
};

Renderer::Renderer() : parts_(std::make_unique<Parts>()) {}

Renderer::~Renderer() = default;

FrameStats Renderer::draw(const GpuWorld& world, const Shot& shot, const Settings& settings,
                          const Output& output) {
    Parts& parts = *parts_;
    const double scale = settings.real("resolution_scale");
    const glm::ivec2 size =
        glm::clamp(glm::ivec2(glm::round(glm::dvec2(output.size) * scale)), 1, parts.driver.max_picture_size);
    if (!parts.targets || parts.targets->framebuffer.size() != size) {
        parts.targets.emplace(size);
    }
    const Culling culling = settings.text("culling") == "none" ? Culling::none : Culling::frustum;
    const std::vector<VisibleSection> visible = find_visible(world, shot.camera, culling);
    parts.draws.build(visible, shot.submerged, static_cast<float>(settings.real("plant_distance")));
    parts.uniforms.set(shot, size, settings);
    glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
    parts.draw_passes({shot, world, parts.draws, *parts.targets});
    present(parts.targets->framebuffer, output);

    FrameStats stats{.sections_drawn = visible.size(),
                     .sections_loaded = world.sections().size(),
                     .quads = world.quad_count()};
    for (const Material material :
         {Material::opaque, Material::cutout, Material::plant, Material::transparent}) {
        stats.triangles += parts.draws.triangles(material);
    }
    return stats;
}

std::vector<float> Renderer::read_distances() const {
    const SceneTargets& targets = parts_->targets.value();
    const glm::ivec2 size = targets.framebuffer.size();
    std::vector<float> values(static_cast<std::size_t>(size.x) * size.y);
    glGetTextureImage(targets.depth.name(), 0, GL_DEPTH_COMPONENT, GL_FLOAT,
                      static_cast<GLsizei>(values.size() * sizeof(float)), values.data());
    flip_rows(values, size.x);
    for (float& value : values) {
        value = static_cast<float>(Camera::near) / value;
    }
    return values;
}

}  // namespace loam
