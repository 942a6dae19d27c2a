// The geometry pass: opaque blocks, alpha-tested (cut-out) blocks and plants.
// Writes the depth, and the G-buffer or, under forward shading, the scene colour.

#include "render/frame/frame.h"

namespace loam {
namespace {

void draw_solid_pass(const Frame& frame) {
    const SceneTargets& targets = frame.targets;
    const gl::Framebuffer& target = targets.solid();
    target.bind();
    target.clear_depth();
    targets.colour().framebuffer.clear_colour();

    gl::State state{.depth = gl::State::Depth::nearer, .writes_depth = true, .culls_back_faces = true};
    state.apply();
    frame.draw_blocks(Material::opaque, "passes/solid.frag",
                      {frame.settings.enabled("hide_t_junctions") ? "GROW_QUADS" : "EXACT_QUADS"});

    const std::string alpha_test =
        frame.settings.enabled("sample_alpha_test") ? "SAMPLE_ALPHA_TEST" : "PIXEL_ALPHA_TEST";
    frame.draw_blocks(Material::cutout, "passes/solid.frag", {"PANELS", "LEAVES", alpha_test});

    state.culls_back_faces = false;
    state.apply();
    frame.draw_blocks(Material::plant, "passes/solid.frag", {"PANELS", "PLANTS", alpha_test});
}

}  // namespace

PassKind solid_pass() {
    return {"solid", [](const Effects&) { return true; }, make_stateless_pass<draw_solid_pass>};
}

}  // namespace loam
