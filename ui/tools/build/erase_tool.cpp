#include "core/edit/placing.h"
#include "core/operations/registry.h"
#include "ui/tools/overlay/marks.h"
#include "ui/tools/stroke_tool.h"
#include "ui/tools/tool.h"

namespace loam {
namespace {

class EraseTool : public StrokeTool {
    Q_DECLARE_TR_FUNCTIONS(EraseTool)

public:
    explicit EraseTool(EditorState& state)
        : StrokeTool(state, {.id = ToolId::erase,
                             .action = {"erase", tr("&Erase"), Qt::Key_X, "erase"},
                             .hint = tr("Click a block to remove it, or drag for a row."),
                             .options = placing_options(),
                             .hits_plants = true,
                             .interpolates_drag = true}) {}

    void preview(const Pointer& pointer, Overlay& overlay) const override {
        if (pointer.hit && pointer.is_on_block()) {
            mark_hit(overlay, *pointer.hit, tool_colour::removing);
        }
    }

private:
    [[nodiscard]] Stroke begin(const Pointer& /*pointer*/, const Hit& /*hit*/) const override {
        Style style = state().style.next_style();
        style.connects = !values().enabled("exact");
        OperationArguments arguments(brush_operation());
        arguments.set_style(style);
        arguments.set("mode", "erase");
        arguments.set("radius", "0");
        return {tr("Erase"), arguments};
    }
};

}  // namespace

std::unique_ptr<Tool> make_erase_tool(EditorState& state) {
    return std::make_unique<EraseTool>(state);
}

}  // namespace loam
