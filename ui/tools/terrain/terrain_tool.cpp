#include "core/edit/terrain/sculptor.h"
#include "core/operations/registry.h"
#include "ui/tools/overlay/marks.h"
#include "ui/tools/stroke_tool.h"
#include "ui/tools/tool.h"

namespace loam {
namespace {

/// Trees and water follow the ground in the window. Scripts that ask for neither keep their results.
std::span<const Setting> terrain_tool_options() {
    static const std::vector<Setting> all = [] {
        std::vector<Setting> options(terrain_options().begin(), terrain_options().end());
        for (const std::string_view key : {"clear_trees", "let_water_in"}) {
            std::ranges::find(options, key, &Setting::key)->initial = "on";
        }
        return options;
    }();
    return all;
}

class TerrainTool : public StrokeTool {
    Q_DECLARE_TR_FUNCTIONS(TerrainTool)

public:
    explicit TerrainTool(EditorState& state)
        : StrokeTool(
              state,
              {.id = ToolId::terrain,
               .operation = &terrain_operation(),
               .hint =
                   tr("Drag or hold to sculpt. Shift swaps raising and lowering, [ and ] change the radius. "
                      "Water flows in only once you dig through to it."),
               .options = terrain_tool_options(),
               .interpolates_drag = true}) {}

    void preview(const Pointer& pointer, Overlay& overlay) const override {
        if (pointer.hit) {
            const TerrainBrush brush = make_terrain_brush(options_for(pointer));
            const Rgba colour =
                brush.mode == TerrainBrush::Mode::lower ? tool_colour::removing : tool_colour::adding;
            draw_ground_ring(overlay, state().world.streamer(), pointer.hit->voxel, brush.radius + 0.5,
                             colour);
            // The inner ring is where the brush has half its strength.
            draw_ground_ring(overlay, state().world.streamer(), pointer.hit->voxel,
                             (brush.radius + 0.5) * (1 - brush.falloff / 2), faded(colour, 130));
        }
    }

private:
    [[nodiscard]] Settings options_for(const Pointer& pointer) const {
        Settings options = values();
        if (const std::string mode = options.text("mode");
            pointer.has_shift() && (mode == "raise" || mode == "lower")) {
            options.set("mode", mode == "raise" ? "lower" : "raise");
        }
        return options;
    }

    [[nodiscard]] Stroke begin(const Pointer& pointer, const Hit& /*hit*/) const override {
        const Settings options = options_for(pointer);
        const std::array names{tr("Raise"),  tr("Lower"),   tr("Flatten"),
                               tr("Smooth"), tr("Roughen"), tr("Erode")};
        OperationArguments arguments = arguments_for(terrain_operation());
        arguments.set(options);
        return {names[options.choice("mode")], arguments, make_terrain_brush(options).spacing(), true};
    }
};

}  // namespace

std::unique_ptr<Tool> make_terrain_tool(EditorState& state) {
    return std::make_unique<TerrainTool>(state);
}

}  // namespace loam
