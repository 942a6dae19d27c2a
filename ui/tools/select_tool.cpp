#include "ui/tools/toolbox.h"

namespace loam {
namespace {

class SelectTool : public Tool {
public:
    explicit SelectTool(Toolbox& toolbox)
        : Tool(toolbox, {{"select", tr("&Select"), Qt::Key_M, "select"},
                         tr("Drag from one corner of a box to the other.")}) {}

    void press(const Pointer& pointer) override {
        start_ = pointer.hit ? std::optional(pointer.hit->voxel) : std::nullopt;
        toolbox().select(start_ ? Box{*start_, *start_} : Box{});
    }

    void drag(const Pointer& pointer) override {
        if (start_ && pointer.hit) {
            toolbox().select(Box::between(*start_, pointer.hit->voxel));
        }
    }

    void preview(const Pointer& pointer, Overlay& overlay) const override {
        if (pointer.hit) {
            outline(overlay, {pointer.hit->voxel, pointer.hit->voxel}, white);
        }
    }

private:
    std::optional<VoxelPos> start_;
};

}  // namespace

std::unique_ptr<Tool> make_select_tool(Toolbox& toolbox) {
    return std::make_unique<SelectTool>(toolbox);
}

}  // namespace loam
