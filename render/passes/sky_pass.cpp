#include "render/passes/sky_pass.h"

#include "render/gl/state.h"

namespace loam {

void SkyPass::draw(const Frame& frame) const {
    frame.targets.framebuffer.bind();
    gl::State{.depth = gl::State::Depth::nearer_or_equal}.apply();
    program_.use();
    triangle_.draw();
}

}  // namespace loam
