// The sky with its sun, moon, stars and clouds, or the studio backdrop.
// Reads the depth; blends under the scene colour wherever that is not opaque.

#include <epoxy/gl.h>

#include <optional>

#include "render/frame/frame.h"
#include "render/passes/studio.h"

namespace loam {
namespace {

/// Returns the depth in front of which no geometry fades into the sky.
float nearest_fading_depth(const Frame& frame) {
    constexpr double fade_start = 0.75;
    const Camera& camera = frame.shot.camera;
    if (frame.effects.samples > 1 || camera.is_orthographic()) {
        return 1;
    }
    const double longest_ray = glm::length(glm::dvec3(camera.extent(), 1));
    return static_cast<float>(Camera::near * longest_ray / (frame.fade_distance * fade_start));
}

void draw_sky(const Frame& frame) {
    constexpr glm::ivec2 cells{20, 40};
    frame.targets.colour().framebuffer.bind();
    gl::State{.depth = gl::State::Depth::nearer_or_equal, .blend = gl::State::Blend::under}.apply();
    frame.empty_vertex_array.bind();
    for (const char* part : {"SMOOTH", "DETAILED"}) {
        frame.programs.use("passes/sky.vert", "passes/sky.frag", {part})
            .set(0, glm::vec4(cells, nearest_fading_depth(frame), 0));
        glDrawArraysInstanced(GL_TRIANGLES, 0, 6 * cells.x, cells.y);
    }
}

class SkyPass : public Pass {
public:
    SkyPass(const SceneTargets& /*targets*/, const Effects& /*effects*/) {}

    void draw(const Frame& frame) override {
        if (frame.shot.in_studio) {
            (studio_ ? *studio_ : studio_.emplace()).draw(frame);
        } else {
            studio_.reset();
            draw_sky(frame);
        }
    }

private:
    std::optional<StudioBackdrop> studio_;
};

}  // namespace

PassKind sky_pass() {
    return {"sky", [](const Effects& effects) { return !effects.is_buffer_view(); }, make_pass<SkyPass>,
            false};
}

}  // namespace loam
