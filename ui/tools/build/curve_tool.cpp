#include <QAction>
#include <QKeyEvent>
#include <algorithm>
#include <array>
#include <cmath>
#include <memory>
#include <optional>

#include "core/curves/curve_options.h"
#include "core/editor/gestures/curve_draft.h"
#include "core/operations/registry.h"
#include "core/view/dragging.h"
#include "ui/common/observe.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"
#include "ui/tools/overlay/gizmo.h"
#include "ui/tools/overlay/marks.h"
#include "ui/tools/region_preview.h"
#include "ui/tools/tool.h"

namespace loam {
namespace {

/// Clicks lay out the points of a spline or an arch. The world does not change until it is built.
class CurveTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(CurveTool)

public:
    explicit CurveTool(EditorState& state)
        : Tool(state, {.id = ToolId::curve,
                       .operation = &spline_operation(),
                       .hint = tr("Click points, then press Enter. Drag a point to move it, or with Shift to "
                                  "raise it. Backspace removes the last."),
                       .options = curve_draft_options()}),
          ghost_(state, [this] { show_progress(); }) {
        build_.setObjectName("build_curve");
        build_.setEnabled(false);
        QObject::connect(&build_, &QAction::triggered, &build_, [this] { build(); });
        for (const Signal<>* signal :
             std::initializer_list<const Signal<>*>{&options().changed, &state.blocks.changed}) {
            observe(*signal, &build_, [this] { update_ghost(); });
        }
    }

    [[nodiscard]] QList<QAction*> buttons() override { return {&build_}; }

    void press(const Pointer& pointer) override {
        next_.reset();
        held_ = handle_under(pointer);
        keeps_height_ = held_ && *held_ < points_.size() && is_in_the_air(points_[*held_]);
        if (!held_ && pointer.hit && !draft().is_full()) {
            held_ = points_.size();
            points_.push_back(pointer.hit->outside());
        }
        update_ghost();
    }

    void drag(const Pointer& pointer) override {
        if (!held_ || *held_ >= handles().size()) {
            return;
        }
        const Vector handle = handles()[*held_];
        const double height = along_axis(pointer.ray, handle, 1).value_or(handle.y);
        const int lift =
            static_cast<int>(std::lround(std::clamp(height - handle.y, -longest_drag, longest_drag)));
        if (*held_ == points_.size()) {
            const int rise = std::clamp(values().integer("rise") + lift, -max_arch_rise, max_arch_rise);
            options().set({{"rise", std::to_string(rise)}});
            return;
        }
        VoxelPos& point = points_[*held_];
        if (pointer.has_shift()) {
            point.y = std::clamp(point.y + lift, world_box.min.y, world_box.max.y);
            keeps_height_ = true;
        } else if (!keeps_height_ && pointer.hit) {
            point = pointer.hit->outside();
        } else if (const std::optional<Vector> level = on_plane(pointer.ray, handle, 1, longest_drag)) {
            point = voxel_at(*level);
        }
        update_ghost();
    }

    void release(const Pointer& /*pointer*/) override { held_.reset(); }

    void hover(const Pointer& pointer) override {
        const bool adds = pointer.hit && !draft().is_full() && !handle_under(pointer);
        next_ = adds ? std::optional(pointer.hit->outside()) : std::nullopt;
        update_ghost();
    }

    bool cancel() override {
        const bool had_points = !points_.empty();
        points_.clear();
        held_.reset();
        update_ghost();
        return had_points;
    }

    [[nodiscard]] bool wants(const QKeyEvent& event) const override {
        return !points_.empty() && (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter ||
                                    event.key() == Qt::Key_Backspace);
    }

    bool key(const QKeyEvent& event, const Camera& /*camera*/) override {
        if (!wants(event)) {
            return false;
        }
        held_.reset();
        if (event.key() == Qt::Key_Backspace) {
            points_.pop_back();
            update_ghost();
        } else {
            build();
        }
        return true;
    }

    void preview(const Pointer& pointer, Overlay& overlay) const override {
        for (const GridTransform& image : make_symmetry(state().style.options().values()).images()) {
            ghost_.draw(image, overlay);
        }
        const std::optional<std::size_t> lit = held_ ? held_ : handle_under(pointer);
        const std::vector<Vector> places = handles();
        if (next_ && pointer.hit) {
            outline(overlay, {*next_, *next_}, tool_colour::adding);
            if (draft().can_build()) {
                draw_polyline(overlay, std::array{places.back(), to_vector(*next_) + 0.5},
                              tool_colour::adding);
            }
        }
        for (std::size_t index = 0; index < places.size(); ++index) {
            mark_handle(overlay, pointer, places[index],
                        index < points_.size() ? tool_colour::choosing : tool_colour::axes[1], lit == index);
        }
    }

private:
    [[nodiscard]] CurveDraft draft() const { return {values(), points_}; }

    /// Points rest on the ground, and a road lies in it.
    [[nodiscard]] static CurveDraft sunk(CurveDraft curve) {
        for (VoxelPos& point : curve.points) {
            point.y -= curve.options.text("profile") == "road" ? 1 : 0;
        }
        return curve;
    }

    /// The points, and then the crown of an arch.
    [[nodiscard]] std::vector<Vector> handles() const {
        std::vector<Vector> places;
        places.reserve(points_.size() + 1);
        for (const VoxelPos point : points_) {
            places.push_back(to_vector(point) + 0.5);
        }
        if (const std::optional<Vector> crown = draft().crown()) {
            places.push_back(*crown);
        }
        return places;
    }

    [[nodiscard]] std::optional<std::size_t> handle_under(const Pointer& pointer) const {
        const std::vector<Vector> places = handles();
        for (std::size_t index = places.size(); index-- > 0;) {
            if (is_on_handle(pointer, places[index])) {
                return index;
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] bool is_in_the_air(VoxelPos point) const {
        const WorldReader loaded = state().world.loaded_voxels();
        return std::ranges::all_of(
            all_facings, [&](Facing facing) { return loaded.at(point + normal_of(facing)) == air; });
    }

    /// Until there are enough points, the place under the mouse stands in for the next.
    void update_ghost() {
        if (draft().is_full()) {
            points_.resize(2);
        }
        CurveDraft shown = draft();
        build_.setEnabled(shown.can_build());
        if (!shown.can_build() && next_ && !points_.empty() && *next_ != points_.back()) {
            shown.points.push_back(*next_);
        }
        if (shown.points.size() < 2) {
            ghost_.clear();
        } else {
            std::string key;
            for (const VoxelPos point : shown.points) {
                key += to_string(point) + ' ';
            }
            ghost_.request(key, values(), [shown] { return sunk(shown).region(); });
        }
        show_progress();
    }

    void show_progress() {
        if (const QString text = advice(); !text.isEmpty() || !advised_.isEmpty()) {
            report(advised_ = text);
        }
        preview_changed.emit();
    }

    [[nodiscard]] QString advice() const {
        const CurveDraft curve = draft();
        if (points_.empty()) {
            return {};
        }
        if (!curve.can_build()) {
            return curve.is_arch() ? tr("Click the other end") : tr("Click the next point");
        }
        if (!ghost_.problem().empty()) {
            return to_qt(ghost_.problem());
        }
        return curve.is_arch() ? tr("Drag the green handle for the rise · Enter builds · Esc cancels")
                               : tr("Click more points, or drag one · Enter builds · Esc cancels");
    }

    /// The points stay if it cannot be built, so that they can be put right.
    void build() {
        if (!draft().can_build() || !ghost_.problem().empty()) {
            remark(advice());
            return;
        }
        OperationArguments arguments = sunk(draft()).arguments();
        state().operations.bind(arguments);
        state().operations.run(arguments);
        cancel();
    }

    std::vector<VoxelPos> points_;
    /// Where a click would add a point.
    std::optional<VoxelPos> next_;
    /// Among `handles`.
    std::optional<std::size_t> held_;
    /// A point that has been raised is dragged level, instead of over the surface.
    bool keeps_height_ = false;
    QString advised_;
    RegionPreview ghost_;
    QAction build_{icon("apply"), tr("Build")};
};

}  // namespace

std::unique_ptr<Tool> make_curve_tool(EditorState& state) {
    return std::make_unique<CurveTool>(state);
}

}  // namespace loam
