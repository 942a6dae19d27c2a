#include <utility>
#include <vector>

#include "core/editor/selection/lasso.h"
#include "core/settings/declarations.h"
#include "ui/tools/overlay/marks.h"
#include "ui/tools/tool.h"

namespace loam {
namespace {

std::span<const Setting> lasso_options() {
    static const std::vector<Setting> all = [] {
        Declarations list;
        list.add(selection_mode_options());
        list.choice("take", "Take", "surface", {"surface", "all_the_way"},
                    "The blocks that you see and those just behind them, or all that are enclosed.");
        Setting& depth = list.whole("depth", "Depth", {"2", 0, Lasso::max_depth, "blocks"},
                                    "How far it reaches beyond the blocks that you see.");
        depth.parent = "take";
        depth.parent_values = {"surface"};
        return list.take();
    }();
    return all;
}

class LassoTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(LassoTool)

public:
    explicit LassoTool(EditorState& state)
        : Tool(state,
               {.id = ToolId::lasso,
                .action = {"lasso", tr("Lasso"), tr("Shift+M"), "lasso"},
                .hint = tr("Draw around blocks to select them. Shift adds, Ctrl subtracts, both intersect."),
                .options = lasso_options(),
                .edits = false}) {}

    void press(const Pointer& pointer) override {
        mode_ = selection_mode(pointer.modifiers, values());
        outline_ = {point_of(pointer)};
    }

    void drag(const Pointer& pointer) override {
        constexpr double spacing_pixels = 2;
        const glm::dvec2 to_pixels = glm::dvec2(pointer.camera.aspect, 1) * pointer.pixels / 2.0;
        if (!outline_.empty() &&
            glm::length((point_of(pointer) - outline_.back()) * to_pixels) >= spacing_pixels) {
            outline_.push_back(point_of(pointer));
        }
    }

    void release(const Pointer& pointer) override {
        std::vector<glm::dvec2> outline = std::exchange(outline_, {});
        if (outline.size() == 1 && mode_ == Selection::Mode::replace) {
            state().selection.set({});
        }
        if (outline.size() < 3) {
            return;
        }
        std::vector<ColumnPos> columns;
        for (const ColumnStatus& status : state().world.streamer().column_statuses()) {
            columns.push_back(status.pos);
        }
        const Lasso lasso{
            pointer.camera, std::move(outline),
            values().text("take") == "surface" ? std::optional(values().integer("depth")) : std::nullopt,
            state().slice.visible()};
        state().selection.add_found(
            "Lasso",
            [lasso, columns, loaded = state().world.loaded_voxels()](const WorldReader&, Progress& progress) {
                return lasso.region(loaded, columns, progress);
            },
            mode_);
    }

    bool cancel() override { return !std::exchange(outline_, {}).empty(); }

    void preview(const Pointer& pointer, Overlay& overlay) const override {
        if (outline_.size() < 2) {
            return;
        }
        // Just ahead of the eye, so that nothing occludes it.
        std::vector<Vector> points;
        for (const glm::dvec2 point : outline_) {
            const Ray ray = pointer.camera.ray_through(point);
            points.push_back(ray.at(4 * Camera::near / glm::dot(ray.direction, pointer.camera.forward())));
        }
        const Rgba colour = colour_of(mode_);
        draw_polyline(overlay, std::array{points.back(), points.front()}, faded(colour, 130), 1);
        draw_polyline(overlay, points, colour, 2);
    }

private:
    static glm::dvec2 point_of(const Pointer& pointer) {
        return glm::clamp(seen_at(pointer.camera, pointer.ray.at(1)), -1.0, 1.0);
    }

    /// In NDC. Empty unless the button is held.
    std::vector<glm::dvec2> outline_;
    Selection::Mode mode_ = Selection::Mode::replace;
};

}  // namespace

std::unique_ptr<Tool> make_lasso_tool(EditorState& state) {
    return std::make_unique<LassoTool>(state);
}

}  // namespace loam
