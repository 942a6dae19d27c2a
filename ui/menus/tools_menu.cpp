#include <QActionGroup>
#include <QMenu>

#include "ui/menus/menus.h"

namespace loam {

void Menus::add_tools(const MenuContext& context) {
    QMainWindow& window = context.window;
    Toolbox& toolbox = context.toolbox;
    QMenu* menu = window.menuBar()->addMenu(tr("&Tools"));
    auto* bar = new QToolBar(tr("Tools"));
    bar->setObjectName("tools_bar");
    bar->setIconSize({22, 22});
    bar->setMovable(false);
    window.addToolBar(Qt::LeftToolBarArea, bar);

    auto* group = new QActionGroup(menu);
    for (const std::unique_ptr<Tool>& tool : toolbox.tools()) {
        const QString id = tool->info().action.id;
        if (id == "terrain" || id == "select" || id == "object" || id == "pick") {
            bar->addSeparator();
            menu->addSeparator();
        }
        QAction* action = add_action(window, tool->info().action, [&toolbox, id] { toolbox.choose(id); });
        action->setCheckable(true);
        const auto follow = [&toolbox, &tool, action] {
            action->setChecked(tool.get() == &toolbox.chosen());
        };
        QObject::connect(&toolbox, &Toolbox::tool_changed, action, follow);
        follow();
        group->addAction(action);
        menu->addAction(action);
        bar->addAction(action);
    }
    menu->addSeparator();
    menu->addAction(add_action(window, {"larger", tr("Larger &Radius"), Qt::Key_BracketRight},
                               [&toolbox] { toolbox.chosen().options().scale("radius", true); }));
    menu->addAction(add_action(window, {"smaller", tr("Smaller Ra&dius"), Qt::Key_BracketLeft},
                               [&toolbox] { toolbox.chosen().options().scale("radius", false); }));
}

}  // namespace loam
