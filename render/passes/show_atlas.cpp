// The virtual texture's atlas, in a corner, for debugging.
// Writes the picture.

#include "render/far/far_world.h"
#include "render/frame.h"

namespace loam {
namespace {

void draw(const Frame& frame) {
    if (frame.far != nullptr) {
        frame.far->bind_texture();
        frame.use("show_atlas.frag");
        frame.cover(frame.targets.picture.framebuffer);
    }
}

}  // namespace

PassKind show_atlas_pass() {
    return {"show atlas", [](const Effects& effects) { return effects.show == Show::pages; },
            make_plain_pass<draw>};
}

}  // namespace loam
