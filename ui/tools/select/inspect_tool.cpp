#include "ui/tools/overlay/marks.h"
#include "ui/tools/tool.h"

namespace loam {
namespace {

class InspectTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(InspectTool)

public:
    explicit InspectTool(EditorState& state)
        : Tool(
              state,
              {.id = ToolId::inspect,
               .action = {"inspect", tr("I&nspect"), tr("Shift+I"), "inspect"},
               .hint = tr("Click a block to edit its state, text or items in the Inspector. Esc lets it go."),
               .edits = false,
               .hits_plants = true}),
          on_inspector_changed_(state.inspector.changed.connect([this] {
              if (std::exchange(marked_, pinned_voxel()) != pinned_voxel()) {
                  preview_changed.emit();
              }
          })) {}

    void press(const Pointer& pointer) override {
        if (pointer.hit && pointer.is_on_block()) {
            state().inspector.pin(pointer.hit->voxel);
        } else {
            state().inspector.set_pinned(false);
        }
    }

    bool escape() override {
        const bool was_pinned = state().inspector.is_pinned();
        state().inspector.set_pinned(false);
        return was_pinned;
    }

    void preview(const Pointer& pointer, Overlay& overlay) const override {
        if (pointer.hit && pointer.is_on_block()) {
            outline(overlay, {pointer.hit->voxel, pointer.hit->voxel}, tool_colour::choosing);
        }
        if (marked_) {
            outline(overlay, {*marked_, *marked_}, tool_colour::adding);
        }
    }

private:
    [[nodiscard]] std::optional<VoxelPos> pinned_voxel() const {
        const BlockInspector& inspector = state().inspector;
        return inspector.is_pinned() && inspector.block() ? std::optional(inspector.block()->pos)
                                                          : std::nullopt;
    }

    std::optional<VoxelPos> marked_;
    Connection on_inspector_changed_;
};

}  // namespace

std::unique_ptr<Tool> make_inspect_tool(EditorState& state) {
    return std::make_unique<InspectTool>(state);
}

}  // namespace loam
