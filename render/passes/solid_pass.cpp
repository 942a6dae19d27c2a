#include "render/passes/solid_pass.h"

#include <epoxy/gl.h>

#include "render/gl/state.h"

namespace loam {

void SolidPass::draw(const Frame& frame) const {
    frame.targets.framebuffer.bind();
    gl::State{.depth = gl::State::Depth::nearer, .writes_depth = true, .culls_back = true}.apply();
    constexpr float infinitely_far = 0;
    glClearBufferfv(GL_DEPTH, 0, &infinitely_far);
    opaque_.use();
    frame.draws.draw(frame.world, Material::opaque);
    cutout_.use();
    frame.draws.draw(frame.world, Material::cutout);
    gl::State{.depth = gl::State::Depth::nearer, .writes_depth = true}.apply();
    plant_.use();
    frame.draws.draw(frame.world, Material::plant);
}

}  // namespace loam
