#include "ui/tools/marks.h"
#include "ui/tools/spread_tool.h"
#include "ui/tools/toolbox.h"

namespace loam {
namespace {

class WandTool : public SpreadTool {
public:
    explicit WandTool(Toolbox& toolbox)
        : SpreadTool(toolbox,
                     {.action = {"wand", tr("Magic &Wand"), Qt::Key_N, "wand"},
                      .hint = tr("Click to select what is joined to a block. Shift adds, Ctrl subtracts."),
                      .options = spread_options(),
                      .edits = false},
                     ink::choosing) {}

    void press(const Pointer& pointer) override {
        if (!pointer.hit || !pointer.is_on_block()) {
            return;
        }
        workspace().jobs().run(
            tr("Magic Wand"),
            [&selection = toolbox().selection(), document = workspace().document(),
             spread = spread_from(*pointer.hit), keys = pointer.modifiers](Progress& progress) {
                return [&selection, keys, found = spread.region(WorldReader(document->world()), progress)] {
                    selection.set(Selection::combined(selection.region(), found, keys));
                };
            });
    }
};

}  // namespace

std::unique_ptr<Tool> make_wand_tool(Toolbox& toolbox) {
    return std::make_unique<WandTool>(toolbox);
}

}  // namespace loam
