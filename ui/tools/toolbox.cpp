#include "ui/tools/toolbox.h"

#include <algorithm>
#include <utility>

#include "ui/common/observe.h"
#include "ui/common/remembered.h"
#include "ui/tools/overlay/marks.h"

namespace loam {

std::unique_ptr<Tool> make_place_tool(EditorState& state);
std::unique_ptr<Tool> make_erase_tool(EditorState& state);
std::unique_ptr<Tool> make_brush_tool(EditorState& state);
std::unique_ptr<Tool> make_line_tool(EditorState& state);
std::unique_ptr<Tool> make_shape_tool(EditorState& state);
std::unique_ptr<Tool> make_curve_tool(EditorState& state);
std::unique_ptr<Tool> make_text_tool(EditorState& state);
std::unique_ptr<Tool> make_extrude_tool(EditorState& state);
std::unique_ptr<Tool> make_fill_tool(EditorState& state);
std::unique_ptr<Tool> make_terrain_tool(EditorState& state);
std::unique_ptr<Tool> make_basin_tool(EditorState& state);
std::unique_ptr<Tool> make_scatter_tool(EditorState& state);
std::unique_ptr<Tool> make_biome_tool(EditorState& state);
std::unique_ptr<Tool> make_select_tool(EditorState& state);
std::unique_ptr<Tool> make_wand_tool(EditorState& state);
std::unique_ptr<Tool> make_lasso_tool(EditorState& state);
std::unique_ptr<Tool> make_select_brush_tool(EditorState& state);
std::unique_ptr<Tool> make_move_tool(EditorState& state);
std::unique_ptr<Tool> make_object_tool(EditorState& state);
std::unique_ptr<Tool> make_model_tool(EditorState& state);
std::unique_ptr<Tool> make_pick_tool(EditorState& state);
std::unique_ptr<Tool> make_inspect_tool(EditorState& state);
std::unique_ptr<Tool> make_measure_tool(EditorState& state);

Toolbox::Toolbox(EditorState& state) : state_(state) {
    for (const auto make :
         {make_place_tool, make_erase_tool,        make_brush_tool,   make_line_tool,   make_shape_tool,
          make_curve_tool, make_text_tool,         make_extrude_tool, make_fill_tool,   make_terrain_tool,
          make_basin_tool, make_scatter_tool,      make_biome_tool,   make_select_tool, make_wand_tool,
          make_lasso_tool, make_select_brush_tool, make_move_tool,    make_object_tool, make_model_tool,
          make_pick_tool,  make_inspect_tool,      make_measure_tool}) {
        Tool& tool = *tools_.emplace_back(make(state));
        persist_options("tools/" + tool.info().action.id, tool.options(), this);
        observe(tool.options().changed, this, &Toolbox::overlay_changed);
        observe(tool.preview_changed, this, &Toolbox::overlay_changed);
    }
    chosen_ = tools_.front().get();
    persist_block_choice(state.blocks, this);

    connect(this, &Toolbox::tool_changed, this, &Toolbox::overlay_changed);
    for (const Signal<>* signal :
         {&state.selection.changed, &state.objects.moved, &state.objects.selection_changed,
          &state.floating.changed, &state.style.options().changed}) {
        observe(*signal, this, &Toolbox::overlay_changed);
    }
    observe(state.floating.loading, this, [this] { chosen_->leave(); });
    observe(state.floating.starting, this, [this] { choose(ToolId::move); });
    observe(state.world.replaced, this, [this] { chosen_->cancel(); });
}

Tool& Toolbox::find(ToolId id) const {
    return **std::ranges::find(tools_, id, [](const std::unique_ptr<Tool>& tool) { return tool->info().id; });
}

void Toolbox::choose(ToolId id) {
    if (Tool* tool = &find(id); tool != chosen_) {
        std::exchange(chosen_, tool)->leave();
        Q_EMIT tool_changed();
    }
}

Tool& Toolbox::tool_for(Qt::KeyboardModifiers modifiers) const {
    if (modifiers == Qt::ShiftModifier && chosen_->info().id == ToolId::place) {
        return find(ToolId::erase);
    }
    // The biome brush picks biomes by itself.
    const bool picks_blocks = chosen_->info().edits && chosen_->info().id != ToolId::biome;
    return modifiers == Qt::ControlModifier && picks_blocks && !state_.floating.is_active()
               ? find(ToolId::pick)
               : *chosen_;
}

void Toolbox::escape(Tool& tool) {
    if (tool.escape()) {
        return;
    }
    if (state_.jobs.is_busy()) {
        state_.jobs.cancel();
    } else {
        state_.selection.set({});
    }
}

Overlay Toolbox::overlay(const Tool& tool, const Pointer& pointer) const {
    Overlay overlay;
    tool.preview(pointer, overlay);
    if (tool.info().edits) {
        draw_mirrors(overlay, make_symmetry(state_.style.options().values()),
                     pointer.ray.at(pointer.hit ? pointer.hit->distance : 0));
    }
    draw_selection(overlay, state_.selection);
    return overlay;
}

}  // namespace loam
