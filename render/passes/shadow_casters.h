#pragma once

#include <glm/glm.hpp>

#include "render/frame/frame.h"

namespace loam {

/// Draws the depth of the opaque and cut-out blocks of sections and objects, as a light sees them.
class ShadowCasters {
public:
    /// Draws the faces that look toward `to_light` into the bound framebuffer, with the present state.
    void draw(const Frame& frame, const glm::mat4& clip_from_relative, Vector to_light);

private:
    DrawList sections_;
    ObjectDraws objects_;
};

}  // namespace loam
