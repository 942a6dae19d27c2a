#include <QKeyEvent>
#include <algorithm>
#include <array>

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
        : Tool(state,
               {.id = ToolId::move,
                .action = {"move", tr("&Move"), Qt::Key_V, "move"},
                .hint = tr("Drag the selection, an arrow or a ring, or use the arrows and Page Up and Down. "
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
        } else if (const std::optional<int> ring = ring_under(pointer)) {
            const Gizmo gizmo{centre_of(box)};
            turn_ = {gizmo, *ring, gizmo.angle_of(pointer, *ring).value_or(0), floating().angles()};
        } else if (entry) {
            drag_ = {box.min, pointer.ray.at(*entry)};
        } else if (pointer.hit) {
            floating().move_to(standing_on(*pointer.hit));
        }
    }

    void drag(const Pointer& pointer) override {
        if (turn_) {
            turn_to(pointer, *turn_);
        }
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

    void release(const Pointer& /*pointer*/) override {
        drag_.reset();
        turn_.reset();
    }

    void hover(const Pointer& pointer) override {
        if (floating().follows_mouse()) {
            const double distance = std::max(2 * glm::length(to_vector(floating().box().size())), 16.0);
            floating().hover_at(standing_on(pointer.hit.value_or(Hit{voxel_at(pointer.ray.at(distance))})));
        }
    }

    bool cancel() override {
        drag_.reset();
        turn_.reset();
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
        if (turn_) {
            turn_->gizmo.draw_rings(overlay, pointer, turn_->axis);
            return;
        }
        const Gizmo gizmo{centre_of(floating().box())};
        if (!drag_) {
            gizmo.draw_rings(overlay, pointer, ring_under(pointer));
        }
        gizmo.draw_arrows(overlay, pointer, drag_ ? drag_->axis : handle_under(pointer));
    }

private:
    struct Drag {
        VoxelPos corner;
        Vector grip;
        std::optional<int> axis;
    };

    /// A ring that is held, and how things were at the press.
    struct Turn {
        Gizmo gizmo;
        int axis = 1;
        double mouse_angle = 0;
        Vector angles;
    };

    void turn_to(const Pointer& pointer, const Turn& held) const {
        const double step = pointer.has_shift() ? 1 : 5;
        const double now = held.gizmo.angle_of(pointer, held.axis).value_or(held.mouse_angle);
        const double degrees = std::round(std::remainder(now - held.mouse_angle, 360) / step) * step;
        floating().rotate_freely(held.angles, held.axis, degrees);
        report(tr("%1°").arg(degrees + 0.0, 0, 'f', 0));
    }

    [[nodiscard]] FloatingPaste& floating() const { return state().floating; }

    /// The corner that puts the box against the face that is hit.
    [[nodiscard]] VoxelPos standing_on(const Hit& hit) const {
        const VoxelPos size = floating().box().size();
        return hit.outside() - VoxelPos{size.x / 2, hit.facing == Facing::neg_y ? size.y - 1 : 0, size.z / 2};
    }

    [[nodiscard]] std::optional<int> handle_under(const Pointer& pointer) const {
        return Gizmo{centre_of(floating().box())}.arrow_under(pointer);
    }

    /// An arrow comes before a ring, and so does a ghost that is so slim that the rings can be held beside
    /// it.
    [[nodiscard]] std::optional<int> ring_under(const Pointer& pointer) const {
        constexpr double slim_pixels = 100;
        const Box box = floating().box();
        std::array sides{box.size().x, box.size().y, box.size().z};
        std::ranges::sort(sides);
        const bool is_slim = sides[1] < slim_pixels * pointer.pixel_at(centre_of(box));
        if (handle_under(pointer) || (is_slim && enter_box(pointer.ray, box))) {
            return std::nullopt;
        }
        return Gizmo{centre_of(box)}.ring_under(pointer);
    }

    std::optional<Drag> drag_;
    std::optional<Turn> turn_;
};

}  // namespace

std::unique_ptr<Tool> make_move_tool(EditorState& state) {
    return std::make_unique<MoveTool>(state);
}

}  // namespace loam
