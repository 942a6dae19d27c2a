#include "ui/tools/spread_tool.h"

#include "ui/tools/marks.h"
#include "ui/tools/toolbox.h"

namespace loam {

Spread SpreadTool::spread_from(const Hit& hit) const {
    const auto over = values().values().contains("over") ? static_cast<Spread::Over>(values().choice("over"))
                                                         : Spread::Over::face;
    return {hit.voxel, hit.facing, over, values().integer("reach"), toolbox().slice().visible()};
}

void SpreadTool::hover(const Pointer& pointer) {
    if (pointer.hit && pointer.is_on_block()) {
        request(preview_, *pointer.hit);
    } else {
        preview_.clear();
    }
}

void SpreadTool::leave() {
    cancel();
    preview_.clear();
}

void SpreadTool::preview(const Pointer& pointer, Overlay& overlay) const {
    if (pointer.hit && pointer.is_on_block()) {
        preview_.draw(overlay);
        mark_hit(overlay, *pointer.hit, colour_);
    }
}

}  // namespace loam
