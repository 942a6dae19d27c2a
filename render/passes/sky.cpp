// The sky with its sun, moon, stars and clouds.
// Reads the depth; blends under the scene colour wherever that is not opaque.

#include <epoxy/gl.h>

#include "render/frame/frame.h"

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

void draw_sky_pass(const Frame& frame) {
    constexpr glm::ivec2 cells{20, 40};
    if (frame.shot.in_studio) {
        return;
    }
    frame.targets.colour().framebuffer.bind();
    gl::State{.depth = gl::State::Depth::nearer_or_equal, .blend = gl::State::Blend::under}.apply();
    frame.empty_vertex_array.bind();
    for (const char* part : {"SMOOTH", "DETAILED"}) {
        frame.programs.use("passes/sky.vert", "passes/sky.frag", {part})
            .set(0, glm::vec4(cells, nearest_fading_depth(frame), 0));
        glDrawArraysInstanced(GL_TRIANGLES, 0, 6 * cells.x, cells.y);
    }
}

}  // namespace

PassKind sky_pass() {
    return {"sky", [](const Effects& effects) { return !effects.is_buffer_view(); },
            make_stateless_pass<draw_sky_pass>};
}

}  // namespace loam
