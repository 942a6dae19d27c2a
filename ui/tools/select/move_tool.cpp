#include <QKeyEvent>

#include "core/settings/declarations.h"
#include "core/view/dragging.h"
#include "ui/tools/overlay/gizmo.h"
#include "ui/tools/overlay/marks.h"
#include "ui/tools/tool.h"

namespace loam {
namespace {

/// The horizontal unit step that is nearest to `way`.
VoxelPos level_step(Vector way) {
    const int axis = std::abs(way.x) > std::abs(way.z) ? 0 : 2;
    return normal_of(facing_along(axis, way[axis] > 0));
}

class MoveTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(MoveTool)

public:
    explicit MoveTool(EditorState& state)
        : Tool(state, {.id = ToolId::move,
                       .action = {"move", tr("&Move"), Qt::Key_V, "move"},
                       .hint = tr("Drag the selection or a handle, or use the arrows and Page Up and Down. "
                                  "Enter applies, Esc cancels.")}) {}

    [[nodiscard]] Options& options() override { return floating().options(); }

    void press(const Pointer& pointer) override {
        const Box box = floating().box();
        if (box.empty()) {
            remark(tr("Select something, or paste, to have something to move."));
            return;
        }
        const std::optional<double> entry = enter_box(pointer.ray, box);
        if (floating().follows_mouse()) {
            floating().put_down(pointer.has_shift());
        } else if (const std::optional<int> axis = handle_under(pointer)) {
            Vector grip = centre_of(box);
            grip[*axis] = along_axis(pointer.ray, grip, *axis).value_or(grip[*axis]);
            drag_ = {box.min, grip, axis};
        } else if (entry) {
            drag_ = {box.min, pointer.ray.at(*entry)};
        } else if (pointer.hit) {
            floating().move_to(standing_on(*pointer.hit));
        }
    }

    void drag(const Pointer& pointer) override {
        if (!drag_) {
            return;
        }
        Vector held = drag_->grip;
        if (const std::optional<int> axis = drag_->axis) {
            held[*axis] = along_axis(pointer.ray, held, *axis).value_or(held[*axis]);
        } else {
            const Vector ahead = pointer.camera.forward();
            const int across = std::abs(ahead.y) > 0.05 ? 1 : (level_step(ahead).x != 0 ? 0 : 2);
            held = on_plane(pointer.ray, held, across, longest_drag).value_or(held);
        }
        floating().move_to(drag_->corner +
                           voxel_at(glm::clamp(held - drag_->grip, -longest_drag, longest_drag) + 0.5));
    }

    void release(const Pointer& /*pointer*/) override { drag_.reset(); }

    void hover(const Pointer& pointer) override {
        if (floating().follows_mouse()) {
            const double distance = std::max(2 * glm::length(to_vector(floating().box().size())), 16.0);
            floating().hover_at(standing_on(pointer.hit.value_or(Hit{voxel_at(pointer.ray.at(distance))})));
        }
    }

    bool cancel() override {
        drag_.reset();
        return floating().cancel();
    }

    void leave() override {
        if (!floating().follows_mouse()) {
            floating().apply();
        }
        cancel();
    }

    bool key(const QKeyEvent& event, const Camera& camera) override {
        const VoxelPos right = level_step(camera.right());
        const VoxelPos ahead{right.z, 0, -right.x};
        const std::map<int, VoxelPos> steps{{Qt::Key_Right, right},      {Qt::Key_Left, -right},
                                            {Qt::Key_Up, ahead},         {Qt::Key_Down, -ahead},
                                            {Qt::Key_PageUp, {0, 1, 0}}, {Qt::Key_PageDown, {0, -1, 0}}};
        if (!steps.contains(event.key()) || floating().box().empty()) {
            return false;
        }
        floating().move_to(floating().box().min +
                           steps.at(event.key()) * (event.modifiers().testFlag(Qt::ShiftModifier) ? 8 : 1));
        return true;
    }

    void preview(const Pointer& pointer, Overlay& overlay) const override {
        floating().draw(overlay);
        if (floating().is_active()) {
            outline(overlay, floating().box(), tool_colour::choosing);
        }
        if (floating().box().empty() || floating().follows_mouse()) {
            return;
        }
        Gizmo{centre_of(floating().box())}.draw_arrows(overlay, pointer,
                                                       drag_ ? drag_->axis : handle_under(pointer));
    }

private:
    struct Drag {
        VoxelPos corner;
        Vector grip;
        std::optional<int> axis;
    };

    [[nodiscard]] FloatingPaste& floating() const { return state().floating; }

    /// The corner that puts the box against the face that is hit.
    [[nodiscard]] VoxelPos standing_on(const Hit& hit) const {
        const VoxelPos size = floating().box().size();
        return hit.outside() - VoxelPos{size.x / 2, hit.facing == Facing::neg_y ? size.y - 1 : 0, size.z / 2};
    }

    [[nodiscard]] std::optional<int> handle_under(const Pointer& pointer) const {
        return Gizmo{centre_of(floating().box())}.arrow_under(pointer);
    }

    std::optional<Drag> drag_;
};

}  // namespace

std::unique_ptr<Tool> make_move_tool(EditorState& state) {
    return std::make_unique<MoveTool>(state);
}

}  // namespace loam
