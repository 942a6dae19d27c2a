#pragma once

#include "render/frame.h"
#include "render/gl/program.h"

namespace loam {

/// Water and glass, blended over the scene's colour from far to near. Reads the scene's depth.
class TransparentPass {
public:
    void draw(const Frame& frame) const;

private:
    gl::Program program_{"block.vert", "transparent.frag", {"PANELS"}};
};

}  // namespace loam
