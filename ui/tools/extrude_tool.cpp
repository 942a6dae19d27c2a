#include "core/edit/flood.h"
#include "core/scene/dragging.h"
#include "ui/tools/marks.h"
#include "ui/tools/spread_tool.h"
#include "ui/tools/toolbox.h"

namespace loam {
namespace {

class ExtrudeTool : public SpreadTool {
public:
    explicit ExtrudeTool(Toolbox& toolbox)
        : SpreadTool(
              toolbox,
              {.action = {"extrude", tr("E&xtrude"), Qt::Key_P, "extrude"},
               .hint = tr("Drag a flat face out or in. A click adds one layer; with Shift it removes one."),
               .options = spread_options().last(1)},
              ink::adding) {}

    void press(const Pointer& pointer) override {
        if (pointer.hit && pointer.is_on_block()) {
            workspace().finish_edit();
            spread_ = spread_from(*pointer.hit);
            face_ = std::make_shared<std::optional<Region>>();
            grip_ = pointer.ray.at(pointer.hit->distance);
            style_ = toolbox().style();
            show(pointer.has_shift() ? -1 : 1);
        }
    }

    void drag(const Pointer& pointer) override {
        const int axis = axis_of(spread_.facing);
        if (const std::optional<double> level = along_axis(pointer.ray, grip_, axis); level && face_) {
            const double outward = (*level - grip_[axis]) * normal_of(spread_.facing)[axis];
            if (const int distance = qRound(std::clamp<double>(outward, -max_extrusion, max_extrusion));
                distance != distance_) {
                show(distance);
            }
        }
    }

    void release(const Pointer& /*pointer*/) override {
        workspace().finish_edit();
        cancel();
    }

    bool cancel() override {
        if (face_) {
            workspace().cancel_edit();
            report({});
        }
        return std::exchange(face_, nullptr) != nullptr;
    }

    void preview(const Pointer& pointer, Overlay& overlay) const override {
        if (!face_) {
            SpreadTool::preview(pointer, overlay);
        }
    }

private:
    void show(int distance) {
        distance_ = distance;
        report(QString::asprintf("%+d", distance));
        workspace().preview_edit(tr("Extrude"), [face = face_, spread = spread_, style = style_, distance](
                                                    Transaction& transaction, Progress& progress) {
            const Region& region =
                *face ? **face : face->emplace(spread.region(transaction.original(), progress));
            extrude(transaction, region, spread.facing, distance, style, progress);
        });
    }

    Spread spread_;
    /// Null unless a drag is under way. Its first job finds the face.
    std::shared_ptr<std::optional<Region>> face_;
    Vector grip_{};
    int distance_ = 0;
    Style style_;
};

}  // namespace

std::unique_ptr<Tool> make_extrude_tool(Toolbox& toolbox) {
    return std::make_unique<ExtrudeTool>(toolbox);
}

}  // namespace loam
