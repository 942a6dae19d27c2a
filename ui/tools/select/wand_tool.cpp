#include "core/settings/declarations.h"
#include "ui/tools/flood_tool.h"
#include "ui/tools/overlay/marks.h"
#include "ui/tools/tool.h"

namespace loam {
namespace {

std::span<const Setting> wand_options() {
    static const std::vector<Setting> all = [] {
        Declarations list;
        list.add(selection_mode_options());
        list.add(flood_options());
        return list.take();
    }();
    return all;
}

class WandTool : public FloodTool {
    Q_DECLARE_TR_FUNCTIONS(WandTool)

public:
    explicit WandTool(EditorState& state)
        : FloodTool(
              state,
              {.id = ToolId::wand,
               .action = {"wand", tr("Magic &Wand"), Qt::Key_N, "wand"},
               .hint = tr(
                   "Click to select what is joined to a block. Shift adds, Ctrl subtracts, both intersect."),
               .options = wand_options(),
               .edits = false},
              tool_colour::choosing) {}

    void press(const Pointer& pointer) override {
        if (pointer.hit && pointer.is_on_block()) {
            state().selection.add_flood(flood_from_hit(*pointer.hit),
                                        selection_mode(pointer.modifiers, values()));
        }
    }
};

}  // namespace

std::unique_ptr<Tool> make_wand_tool(EditorState& state) {
    return std::make_unique<WandTool>(state);
}

}  // namespace loam
