// The shot's Overlay, drawn faintly where the scene occludes it.
// Reads the depth; writes the LDR target, and the depth of ghost quads.

#include <epoxy/gl.h>

#include <algorithm>

#include "render/frame/frame.h"

namespace loam {
namespace {

/// One instance of shaders/passes/overlay.vert: a line from `a` to `b`, or a quad at `a` with edges `b` and
/// `c`.
struct OverlayInstance {
    /// `a.w` is a line's width in pixels, and zero for a quad.
    glm::vec4 a;
    glm::vec4 b;
    glm::vec4 c;
    glm::vec4 colour;
};

std::vector<OverlayInstance> overlay_instances(const Shot& shot) {
    const Vector eye = shot.camera.position();
    const auto to_float = [](Rgba colour) {
        return glm::vec4(colour.red, colour.green, colour.blue, colour.alpha) / 255.0F;
    };
    std::vector<OverlayInstance> instances;
    for (const std::vector<Overlay::Quad>* quads : {&shot.overlay.ghost, &shot.overlay.quads}) {
        for (const Overlay::Quad& quad : *quads) {
            instances.push_back(
                {{quad.corner - eye, 0}, {quad.across, 0}, {quad.along, 0}, to_float(quad.colour)});
        }
    }
    // Those that show through come last.
    for (const bool shows_through : {false, true}) {
        for (const Overlay::Line& line : shot.overlay.lines) {
            if (line.shows_through == shows_through) {
                instances.push_back(
                    {{line.from - eye, line.width}, {line.to - eye, 0}, {}, to_float(line.colour)});
            }
        }
    }
    return instances;
}

class OverlayPass : public Pass {
public:
    OverlayPass(const SceneTargets& /*targets*/, const Effects& /*effects*/) {
        vertex_array_.set_instances(instances_, GL_FLOAT, sizeof(OverlayInstance) / sizeof(glm::vec4));
    }

    void draw(const Frame& frame) override {
        using Depth = gl::State::Depth;
        const gl::Framebuffer& target = frame.targets.ldr.framebuffer;
        if (frame.shot.overlay.grid) {
            frame.use_fullscreen("passes/grid.frag");
            frame.draw_fullscreen(target, {.depth = Depth::nearer, .blend = gl::State::Blend::over});
        }
        const std::vector<OverlayInstance> instances = overlay_instances(frame.shot);
        if (instances.empty()) {
            return;
        }
        instances_.stream<OverlayInstance>(instances);
        vertex_array_.bind();
        target.bind();
        const gl::Program& program = frame.programs.use("passes/overlay.vert", "passes/overlay.frag");
        const auto draw_range = [&](const gl::State& state, float opacity, std::size_t first,
                                    std::size_t end) {
            state.apply();
            program.set(0, glm::vec4(opacity));
            glDrawArraysInstancedBaseInstance(GL_TRIANGLE_STRIP, 0, 4, static_cast<GLsizei>(end - first),
                                              first);
        };
        constexpr gl::State occluded{.depth = Depth::farther, .blend = gl::State::Blend::over};
        constexpr gl::State visible{.depth = Depth::nearer_or_equal, .blend = gl::State::Blend::over};
        const std::size_t ghost = frame.shot.overlay.ghost.size();
        draw_range(occluded, 0.12F, 0, ghost);
        draw_range({.depth = Depth::nearer, .writes_depth = true, .writes_colour = false}, 0, 0, ghost);
        draw_range(visible, 1, 0, ghost);
        const std::size_t faint = instances.size() - std::ranges::count(frame.shot.overlay.lines, true,
                                                                        &Overlay::Line::shows_through);
        draw_range(occluded, 0.3F, ghost, faint);
        draw_range(occluded, 0.8F, faint, instances.size());
        draw_range(visible, 1, ghost, instances.size());
    }

private:
    gl::Buffer instances_;
    gl::VertexArray vertex_array_;
};

}  // namespace

PassKind overlay_pass() {
    return {"overlay", [](const Effects&) { return true; }, make_pass<OverlayPass>};
}

}  // namespace loam
