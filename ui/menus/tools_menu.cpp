#include <QActionGroup>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>

#include "ui/menus/menus.h"
#include "ui/tools/toolbox.h"

namespace loam {

void Menus::add_tools(const MenuContext& context) {
    Toolbox& toolbox = context.toolbox;
    QMenu* menu = context.window.menuBar()->addMenu(tr("&Tools"));
    auto* group = new QActionGroup(menu);
    context.tool_bar.addSeparator();
    for (const std::unique_ptr<Tool>& tool : toolbox.tools()) {
        QAction* action =
            add_action(context.window, tool->info().action, [&toolbox, &tool] { toolbox.choose(*tool); });
        action->setCheckable(true);
        action->setChecked(tool.get() == &toolbox.chosen());
        group->addAction(action);
        menu->addAction(action);
        context.tool_bar.addAction(action);
        qobject_cast<QToolButton*>(context.tool_bar.widgetForAction(action))
            ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    }
}

}  // namespace loam
