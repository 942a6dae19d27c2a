#include "core/editor/gestures/shape_drag.h"
#include "core/view/dragging.h"
#include "ui/tools/overlay/marks.h"
#include "ui/tools/tool.h"

namespace loam {
namespace {

class SelectTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(SelectTool)

public:
    explicit SelectTool(EditorState& state)
        : Tool(state,
               {.id = ToolId::select,
                .action = {"select", tr("&Select"), Qt::Key_M, "select"},
                .hint = tr(
                    "Drag from corner to corner, then drag a face by its handle. Shift adds, Ctrl subtracts, "
                    "both intersect."),
                .options = selection_mode_options(),
                .edits = false}) {}

    void press(const Pointer& pointer) override {
        if (const std::optional<Facing> face = handle_under(pointer)) {
            drag_ = {.box = selection().last_box(), .face = face};
        } else if (pointer.hit) {
            // On the grid of an empty world, what is built lies above it.
            const VoxelPos start = corner_at(*pointer.hit);
            drag_ = {
                .start = start, .box = {start, start}, .mode = selection_mode(pointer.modifiers, values())};
        } else if (selection_mode(pointer.modifiers, values()) == Selection::Mode::replace) {
            selection().set({});
        }
    }

    void drag(const Pointer& pointer) override {
        if (!drag_) {
            return;
        }
        if (const std::optional<Facing> face = drag_->face) {
            drag_->box = drag_face(drag_->box, *face, pointer.ray);
        } else if (pointer.hit) {
            drag_->box = Box::between(drag_->start, corner_at(*pointer.hit));
        }
        report_size(drag_->box);
    }

    void release(const Pointer& /*pointer*/) override {
        if (drag_ && drag_->face) {
            selection().reshape(drag_->box);
        } else if (drag_) {
            selection().add_box(drag_->box, drag_->mode);
        }
        cancel();
    }

    bool cancel() override {
        report({});
        return std::exchange(drag_, std::nullopt).has_value();
    }

    void preview(const Pointer& pointer, Overlay& overlay) const override {
        const Box box = drag_ ? drag_->box : selection().last_box();
        const std::optional<Facing> lit = drag_ ? drag_->face : handle_under(pointer);
        if (lit) {
            overlay.add_face(box, *lit, faded(tool_colour::axes[axis_of(*lit)], 70));
        } else if (pointer.hit && !drag_) {
            mark_hit(overlay, *pointer.hit, tool_colour::selected);
        }
        if (box.empty()) {
            return;
        }
        outline(overlay, box, drag_ ? colour_of(drag_->mode) : tool_colour::selected);
        for (const Facing facing : all_facings) {
            mark_handle(overlay, pointer, face_centre(box, facing), tool_colour::axes[axis_of(facing)],
                        facing == lit);
        }
    }

private:
    struct Drag {
        VoxelPos start;
        Box box;
        std::optional<Facing> face;
        Selection::Mode mode = Selection::Mode::replace;
    };

    [[nodiscard]] Selection& selection() const { return state().selection; }
    static VoxelPos corner_at(const Hit& hit) { return hit.block == air ? hit.outside() : hit.voxel; }

    /// The face whose handle is under the mouse and nearest to the camera.
    [[nodiscard]] std::optional<Facing> handle_under(const Pointer& pointer) const {
        const Box box = selection().last_box();
        const auto distance = [&](Facing facing) {
            return glm::distance(pointer.ray.origin, face_centre(box, facing));
        };
        std::optional<Facing> found;
        for (const Facing facing : all_facings) {
            if (!box.empty() && pointer.modifiers == Qt::NoModifier &&
                is_on_handle(pointer, face_centre(box, facing)) &&
                (!found || distance(facing) < distance(*found))) {
                found = facing;
            }
        }
        return found;
    }

    std::optional<Drag> drag_;
};

}  // namespace

std::unique_ptr<Tool> make_select_tool(EditorState& state) {
    return std::make_unique<SelectTool>(state);
}

}  // namespace loam
