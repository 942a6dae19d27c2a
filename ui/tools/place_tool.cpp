#include "ui/tools/toolbox.h"

namespace loam {
namespace {

class PlaceTool : public Tool {
public:
    explicit PlaceTool(Toolbox& toolbox)
        : Tool(toolbox,
               {{"place", tr("&Place"), Qt::Key_B, "place"}, tr("Click a face to put a block on it.")}) {}

    void press(const Pointer& pointer) override {
        if (pointer.hit) {
            toolbox().set_voxel(tr("Place"), pointer.hit->outside(), toolbox().block());
        }
    }

    void preview(const Pointer& pointer, Overlay& overlay) const override {
        if (const std::optional<Hit>& hit = pointer.hit) {
            overlay.add_face({hit->voxel, hit->voxel}, hit->facing, {255, 255, 255, 90});
            outline(overlay, {hit->outside(), hit->outside()}, white);
        }
    }
};

}  // namespace

std::unique_ptr<Tool> make_place_tool(Toolbox& toolbox) {
    return std::make_unique<PlaceTool>(toolbox);
}

}  // namespace loam
