#include "render/frame.h"

#include <epoxy/gl.h>

namespace loam {

SceneTargets::SceneTargets(glm::ivec2 size)
    : colour(gl::Texture::flat(GL_RGBA8, size)),
      depth(gl::Texture::flat(GL_DEPTH_COMPONENT32F, size)),
      framebuffer(size, {&colour}, &depth) {}

void ScreenTriangle::draw() const {
    no_attributes_.bind();
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

}  // namespace loam
