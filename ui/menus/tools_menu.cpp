#include <QActionGroup>
#include <QMenu>
#include <QMenuBar>
#include <algorithm>
#include <array>

#include "core/edit/biome_edits.h"
#include "ui/common/actions.h"
#include "ui/common/observe.h"
#include "ui/menus/menus.h"
#include "ui/widgets/panel.h"
#include "ui/widgets/tool_strip.h"

namespace loam {
namespace {

/// Each begins a group, which reaches to the next of them in the toolbox.
constexpr std::array first_tools_of_groups{ToolId::place, ToolId::terrain, ToolId::select, ToolId::object,
                                           ToolId::pick};

/// A tool that is the front end of an operation takes over that operation's action.
QAction* make_tool_action(const MenuContext& context, Tool& tool) {
    Toolbox& toolbox = context.toolbox;
    const auto choose = [&toolbox, &tool] { toolbox.choose(tool.info().id); };
    const Operation* operation = tool.info().operation;
    if (operation != nullptr) {
        context.operations.set_front_end(*operation, choose);
    }
    QAction* action = operation != nullptr ? context.operations.action(*operation)
                                           : add_action(context.window, tool.info().action, choose);
    action->setCheckable(true);
    const auto follow = [&toolbox, &tool, action] { action->setChecked(&tool == &toolbox.chosen()); };
    QObject::connect(&toolbox, &Toolbox::tool_changed, action, follow);
    follow();
    return action;
}

void offer_only_with_biomes(const MenuContext& context, QAction* action) {
    const OpenWorld& world = context.state.world;
    const auto follow = [&world, &toolbox = context.toolbox, action] {
        const bool offered = stores_biomes(world.world());
        if (!offered && toolbox.chosen().info().id == ToolId::biome) {
            toolbox.choose(ToolId::place);
        }
        action->setVisible(offered);
    };
    observe(world.replaced, action, follow);
    observe(world.generator_changed, action, follow);
    follow();
}

}  // namespace

void Menus::add_tools(const MenuContext& context) {
    QMainWindow& window = context.window;
    Toolbox& toolbox = context.toolbox;
    QMenu* menu = window.menuBar()->addMenu(tr("&Tools"));
    QList<QList<QAction*>> groups;
    auto* group = new QActionGroup(menu);
    QList<QAction*> without_tool = context.operations.actions(Operation::Target::place);
    for (const std::unique_ptr<Tool>& tool : toolbox.tools()) {
        if (std::ranges::count(first_tools_of_groups, tool->info().id) > 0) {
            groups.emplace_back();
            menu->addSeparator();
        }
        QAction* action = make_tool_action(context, *tool);
        if (tool->info().id == ToolId::biome) {
            offer_only_with_biomes(context, action);
        }
        without_tool.removeAll(action);
        group->addAction(action);
        menu->addAction(action);
        groups.back().append(action);
    }
    window.addToolBar(Qt::LeftToolBarArea,
                      make_edge_bar("tools_bar", tr("Tool Strip"), new ToolStrip(groups)));
    menu->addSeparator();
    menu->addActions(without_tool);
    menu->addAction(add_action(window, {"larger", tr("Larger &Radius"), Qt::Key_BracketRight},
                               [&toolbox] { toolbox.chosen().options().scale("radius", true); }));
    menu->addAction(add_action(window, {"smaller", tr("Smaller Ra&dius"), Qt::Key_BracketLeft},
                               [&toolbox] { toolbox.chosen().options().scale("radius", false); }));
}

}  // namespace loam
