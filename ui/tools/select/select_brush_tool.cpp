#include <functional>
#include <optional>
#include <string>
#include <utility>

#include "core/editor/selection/selection_stroke.h"
#include "core/settings/declarations.h"
#include "ui/tools/flood_preview.h"
#include "ui/tools/overlay/marks.h"
#include "ui/tools/tool.h"

namespace loam {
namespace {

std::span<const Setting> select_brush_options() {
    static const std::vector<Setting> all = [] {
        Declarations list;
        list.add(selection_mode_options());
        list.whole("radius", "Radius", {"3", 0, 64, "blocks"}, "How far it reaches from the middle block.");
        list.toggle("solid_only", "Solid only", "on", "Leaves air, plants and liquids out.");
        std::vector<Setting> settings = list.take();
        // One paints in several strokes.
        settings.front().initial = "add";
        return settings;
    }();
    return all;
}

class SelectBrushTool : public Tool {
    Q_DECLARE_TR_FUNCTIONS(SelectBrushTool)

public:
    explicit SelectBrushTool(EditorState& state)
        : Tool(state, {.id = ToolId::select_brush,
                       .action = {"select_brush", tr("Selection Brush"), tr("Shift+N"), "select_brush"},
                       .hint = tr("Drag to paint a selection. Shift adds, Ctrl subtracts, both intersect."),
                       .options = select_brush_options(),
                       .edits = false,
                       .interpolates_drag = true}),
          painted_(state.world, tool_colour::choosing, [this] {
              is_meshing_ = false;
              preview_changed.emit();
              show_stroke();
          }) {}

    void press(const Pointer& pointer) override {
        mode_ = selection_mode(pointer.modifiers, values());
        stroke_ = {{}, values().integer("radius"), values().enabled("solid_only"), state().slice.visible()};
        drag(pointer);
    }

    void drag(const Pointer& pointer) override {
        if (!stroke_ || !pointer.hit) {
            return;
        }
        const VoxelPos next = centre_at(*pointer.hit);
        const VoxelPos last = stroke_->path.empty() ? next : stroke_->path.back().to;
        const double distance = glm::distance(to_vector(last), to_vector(next));
        const int spacing = 1 + stroke_->radius / 8;
        if (stroke_->path.empty() || distance >= spacing) {
            stroke_->path.push_back({pointer.leaps(last, next, spacing) ? next : last, next});
            show_stroke();
        }
    }

    void release(const Pointer& /*pointer*/) override {
        if (stroke_ && !stroke_->path.empty()) {
            state().selection.add_found("Selection Brush",
                                        std::bind_front(&SelectionStroke::region, *stroke_), mode_);
        }
        cancel();
    }

    bool cancel() override {
        painted_.clear();
        is_meshing_ = false;
        shown_segments_ = 0;
        return std::exchange(stroke_, std::nullopt).has_value();
    }

    void preview(const Pointer& pointer, Overlay& overlay) const override {
        painted_.draw(overlay);
        if (pointer.hit) {
            const VoxelPos centre = centre_at(*pointer.hit);
            outline(overlay, Box{centre, centre}.grown(values().integer("radius")), Solid::ellipsoid,
                    colour_of(stroke_ ? mode_ : selection_mode(pointer.modifiers, values())));
        }
    }

private:
    static VoxelPos centre_at(const Hit& hit) { return hit.block == air ? hit.outside() : hit.voxel; }

    /// Waits for the last preview, since a new request would cancel it, and a quick stroke would never show.
    void show_stroke() {
        if (stroke_ && !is_meshing_ && shown_segments_ != stroke_->path.size()) {
            is_meshing_ = true;
            shown_segments_ = stroke_->path.size();
            painted_.request(std::to_string(shown_segments_),
                             std::bind_front(&SelectionStroke::region, *stroke_));
        }
    }

    std::optional<SelectionStroke> stroke_;
    Selection::Mode mode_ = Selection::Mode::add;
    bool is_meshing_ = false;
    std::size_t shown_segments_ = 0;
    FloodPreview painted_;
};

}  // namespace

std::unique_ptr<Tool> make_select_brush_tool(EditorState& state) {
    return std::make_unique<SelectBrushTool>(state);
}

}  // namespace loam
