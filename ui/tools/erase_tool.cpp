#include "ui/tools/toolbox.h"

namespace loam {
namespace {

class EraseTool : public Tool {
public:
    explicit EraseTool(Toolbox& toolbox)
        : Tool(toolbox, {{"erase", tr("&Erase"), Qt::Key_X, "erase"}, tr("Click a block to remove it.")}) {}

    void press(const Pointer& pointer) override {
        if (pointer.hit && pointer.hit->block != air) {
            toolbox().set_voxel(tr("Erase"), pointer.hit->voxel, "air");
        }
    }

    void preview(const Pointer& pointer, Overlay& overlay) const override {
        if (const std::optional<Hit>& hit = pointer.hit; hit && hit->block != air) {
            overlay.add_face({hit->voxel, hit->voxel}, hit->facing, {255, 70, 50, 110});
            outline(overlay, {hit->voxel, hit->voxel}, {255, 110, 90});
        }
    }
};

}  // namespace

std::unique_ptr<Tool> make_erase_tool(Toolbox& toolbox) {
    return std::make_unique<EraseTool>(toolbox);
}

}  // namespace loam
