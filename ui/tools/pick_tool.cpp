#include "ui/tools/toolbox.h"

namespace loam {
namespace {

class PickTool : public Tool {
public:
    explicit PickTool(Toolbox& toolbox)
        : Tool(toolbox,
               {{"pick", tr("P&ick"), Qt::Key_I, "pick"}, tr("Click a block to build with its kind.")}) {}

    void press(const Pointer& pointer) override {
        if (pointer.hit && pointer.hit->block != air) {
            toolbox().set_block(toolbox().workspace().world().blocks().name(pointer.hit->block));
        }
    }

    void preview(const Pointer& pointer, Overlay& overlay) const override {
        if (const std::optional<Hit>& hit = pointer.hit; hit && hit->block != air) {
            outline(overlay, {hit->voxel, hit->voxel}, {255, 215, 80});
        }
    }
};

}  // namespace

std::unique_ptr<Tool> make_pick_tool(Toolbox& toolbox) {
    return std::make_unique<PickTool>(toolbox);
}

}  // namespace loam
