#include "core/edit/fill.h"
#include "ui/tools/marks.h"
#include "ui/tools/spread_tool.h"
#include "ui/tools/toolbox.h"

namespace loam {
namespace {

class FillTool : public SpreadTool {
public:
    explicit FillTool(Toolbox& toolbox)
        : SpreadTool(toolbox,
                     {.action = {"flood", tr("&Flood Fill"), Qt::Key_G, "flood"},
                      .hint = tr("Click to fill what is joined to a block."),
                      .options = spread_options()},
                     ink::choosing) {}

    void press(const Pointer& pointer) override {
        if (pointer.hit && pointer.is_on_block()) {
            workspace().edit(
                tr("Flood Fill"), [spread = spread_from(*pointer.hit), style = toolbox().style()](
                                      Transaction& transaction, Progress& progress) {
                    fill(transaction, spread.region(transaction.original(), progress), style, progress);
                });
        }
    }
};

}  // namespace

std::unique_ptr<Tool> make_fill_tool(Toolbox& toolbox) {
    return std::make_unique<FillTool>(toolbox);
}

}  // namespace loam
