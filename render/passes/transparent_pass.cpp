#include "render/passes/transparent_pass.h"

#include <epoxy/gl.h>

#include "render/bindings.h"
#include "render/gl/state.h"

namespace loam {

void TransparentPass::draw(const Frame& frame) const {
    if (frame.draws.triangles(Material::transparent) == 0) {
        return;
    }
    frame.targets.framebuffer.bind();
    gl::State{.depth = gl::State::Depth::nearer,
              .culls_back = !frame.shot.submerged,
              .blend = gl::State::Blend::over}
        .apply();
    // After a barrier, OpenGL 4.5 lets a draw read an attached texture that it does not write.
    glTextureBarrier();
    frame.targets.depth.bind(unit::scene_depth);
    program_.use();
    frame.draws.draw(frame.world, Material::transparent);
}

}  // namespace loam
