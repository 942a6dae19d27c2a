#include <array>
#include <memory>
#include <optional>
#include <utility>

#include "core/edit/solids.h"
#include "core/editor/gestures/shape_drag.h"
#include "core/operations/registry.h"
#include "ui/common/text.h"
#include "ui/tools/overlay/marks.h"
#include "ui/tools/tool.h"

namespace loam {
namespace {

/// A drag lays out the base. Then the mouse sets the height, and a click ends it.
class ShapeTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(ShapeTool)

public:
    explicit ShapeTool(EditorState& state)
        : Tool(state,
               {.id = ToolId::shape,
                .action = {"shape", tr("S&hape"), Qt::Key_U, "shape"},
                .hint =
                    tr("Drag the base, then move to set the height and click. Shift keeps the base square."),
                .options = shape_options()}) {}

    void press(const Pointer& pointer) override {
        if (shape_ && sets_height_) {
            finish();
        } else if (pointer.hit) {
            const Style style = state().style.next_style();
            style_ = ShapeDrag::erases(values()) ? style.with_block("air") : style;
            sets_height_ = false;
            previewed_ = {};
            state().edits.finish_edit();
            update_preview(shape_.emplace(values(), pointer.ray, *pointer.hit));
        }
    }

    void drag(const Pointer& pointer) override {
        if (shape_ && !sets_height_) {
            shape_->drag_base(pointer.ray, pointer.has_shift());
            update_preview(*shape_);
        }
    }

    void release(const Pointer& /*pointer*/) override {
        if (shape_ && !sets_height_ && values().text("height_from") == "by_mouse") {
            sets_height_ = true;
        } else {
            finish();
        }
    }

    void hover(const Pointer& pointer) override {
        if (shape_ && sets_height_) {
            shape_->drag_height(pointer.ray);
            update_preview(*shape_);
        }
    }

    bool cancel() override {
        if (!shape_) {
            return false;
        }
        shape_.reset();
        state().edits.cancel_edit();
        report({});
        return true;
    }

    void preview(const Pointer& pointer, Overlay& overlay) const override {
        const Rgba colour = ShapeDrag::erases(values()) ? tool_colour::removing : tool_colour::adding;
        if (shape_) {
            outline(overlay, previewed_, colour);
        } else if (pointer.hit) {
            const VoxelPos start = ShapeDrag::start_at(values(), *pointer.hit);
            outline(overlay, {start, start}, colour);
        }
    }

private:
    void update_preview(const ShapeDrag& shape) {
        if (const Box box = shape.bounds(); std::exchange(previewed_, box) == box) {
            return;
        }
        report_size(previewed_);
        const std::array names{tr("Box"),  tr("Ellipsoid"), tr("Cylinder"),
                               tr("Cone"), tr("Pyramid"),   tr("Roof")};
        OperationArguments arguments(fill_operation());
        arguments.set_region(shape.region());
        arguments.set_style(style_);
        if (static_cast<Solid>(values().choice("shape")) >= Solid::cone) {
            arguments.set("sloped_stairs", "on");
        }
        state().operations.preview(arguments, from_qt(names[values().choice("shape")]));
    }

    void finish() {
        state().edits.finish_edit();
        cancel();
    }

    std::optional<ShapeDrag> shape_;
    bool sets_height_ = false;
    Box previewed_;
    Style style_;
};

}  // namespace

std::unique_ptr<Tool> make_shape_tool(EditorState& state) {
    return std::make_unique<ShapeTool>(state);
}

}  // namespace loam
