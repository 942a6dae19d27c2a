#pragma once

#include "render/frame.h"
#include "render/gl/program.h"

namespace loam {

/// Opaque and cut-out blocks and plants, lit and fogged. Clears and writes the scene's depth; writes its
/// colour.
class SolidPass {
public:
    void draw(const Frame& frame) const;

private:
    gl::Program opaque_{"block.vert", "solid.frag"};
    gl::Program cutout_{"block.vert", "solid.frag", {"PANELS"}};
    gl::Program plant_{"block.vert", "solid.frag", {"PANELS", "PLANTS"}};
};

}  // namespace loam
