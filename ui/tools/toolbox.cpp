#include "ui/tools/toolbox.h"

#include <utility>

#include "core/edit/fill.h"

namespace loam {

std::unique_ptr<Tool> make_place_tool(Toolbox& toolbox);
std::unique_ptr<Tool> make_erase_tool(Toolbox& toolbox);
std::unique_ptr<Tool> make_pick_tool(Toolbox& toolbox);
std::unique_ptr<Tool> make_select_tool(Toolbox& toolbox);

Toolbox::Toolbox(Workspace& workspace) : workspace_(workspace) {
    for (const auto make : {make_place_tool, make_erase_tool, make_pick_tool, make_select_tool}) {
        tools_.push_back(make(*this));
    }
    chosen_ = tools_.front().get();
    connect(&workspace, &Workspace::world_changed, this, [this] { select({}); });
}

void Toolbox::select(const Box& box) {
    selection_ = box.intersected(world_box);
    Q_EMIT selection_changed();
}

void Toolbox::choose(Tool& tool) {
    chosen_ = &tool;
    Q_EMIT tool_changed();
}

Tool& Toolbox::find(const QString& id) const {
    return **std::ranges::find(tools_, id,
                               [](const std::unique_ptr<Tool>& tool) { return tool->info().action.id; });
}

Tool& Toolbox::tool_for(Qt::KeyboardModifiers modifiers) const {
    if (modifiers == Qt::ShiftModifier) {
        return find("erase");
    }
    return modifiers == Qt::ControlModifier ? find("pick") : *chosen_;
}

void Toolbox::set_block(const std::string& name) {
    if (std::exchange(block_, name) != name) {
        Q_EMIT block_changed();
    }
}

void Toolbox::set_voxel(const QString& step_name, VoxelPos pos, const std::string& block) {
    if (!world_box.contains(pos)) {
        Q_EMIT workspace_.remarked(tr("That is beyond the edge of the world."));
        return;
    }
    workspace_.edit(step_name, [pos, block](Transaction& transaction, Progress& progress) {
        fill(transaction, {pos, pos}, transaction.world().blocks().intern(block), progress);
    });
}

}  // namespace loam
