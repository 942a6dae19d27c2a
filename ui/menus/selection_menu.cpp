#include <QMainWindow>
#include <QMenu>
#include <QMenuBar>

#include "core/edit/bake.h"
#include "ui/docks/selection_dock.h"
#include "ui/menus/menus.h"

namespace loam {

void Menus::add_selection(const MenuContext& context) {
    Toolbox& toolbox = context.toolbox;
    Workspace& workspace = context.workspace;
    const auto on_box = [&](const ActionInfo& info, const QString& help,
                            void (*operation)(Transaction&, const Box&, Progress&)) {
        QAction* action =
            add_action(context.window, info, [&toolbox, operation, name = QString(info.text).remove('&')] {
                toolbox.workspace().edit(name, [operation, box = toolbox.selection()](
                                                   Transaction& transaction, Progress& progress) {
                    operation(transaction, box, progress);
                });
            });
        action->setToolTip(help);
        return action;
    };
    const QList<QAction*> actions{
        on_box({"bake", tr("&Bake"), {}, "bake"},
               tr("Pin the generated ground here, so that the generator no longer changes it"), bake),
        on_box({"revert", tr("&Revert"), {}, "revert"},
               tr("Remove the edits here, so that generated ground shows again"), revert),
        add_action(context.window, {"deselect", tr("&Deselect"), tr("Ctrl+D"), "remove"},
                   [&toolbox] { toolbox.select({}); })};
    const auto follow = [&toolbox, actions] {
        for (QAction* action : actions) {
            action->setEnabled(!toolbox.selection().empty());
        }
    };
    QObject::connect(&toolbox, &Toolbox::selection_changed, &context.window, follow);
    follow();

    QMenu* menu = context.window.menuBar()->addMenu(tr("&Selection"));
    menu->addActions(actions);
    menu->addSeparator();
    menu->addAction(add_action(context.window, {"revert_world", tr("Revert the Whole &World")}, [&workspace] {
        workspace.edit(tr("Revert World"), [](Transaction& transaction, Progress& progress) {
            revert(transaction, world_box, progress);
        });
        Q_EMIT workspace.remarked(tr("All edits are removed. Undo brings them back."));
    }));
    context.window.addDockWidget(Qt::RightDockWidgetArea, new SelectionDock(toolbox, actions));
}

}  // namespace loam
