#pragma once

#include "core/scene/shot.h"
#include "render/gl/buffer.h"

namespace loam {

/// The uniform block of shaders/frame.glsl.
class FrameUniforms {
public:
    /// Fills it and binds it. `scale` is the picture's size over the size at which it is shown.
    void set(const Shot& shot, glm::ivec2 size, double scale);

private:
    gl::Buffer buffer_;
};

}  // namespace loam
