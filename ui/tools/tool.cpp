#include "ui/tools/tool.h"

namespace loam {

void outline(Overlay& overlay, const Box& box, Rgba colour) {
    overlay.add_edges(box, {0, 0, 0, 110}, 3.5F);
    overlay.add_edges(box, colour, 1.5F);
}

}  // namespace loam
