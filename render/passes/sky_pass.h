#pragma once

#include "render/frame.h"
#include "render/gl/program.h"

namespace loam {

/// Writes the scene's colour wherever its depth shows nothing.
class SkyPass {
public:
    void draw(const Frame& frame) const;

private:
    gl::Program program_{"screen.vert", "sky.frag"};
    ScreenTriangle triangle_;
};

}  // namespace loam
