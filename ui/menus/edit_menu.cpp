#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>

#include "ui/actions.h"
#include "ui/menus/menus.h"
#include "ui/text.h"
#include "ui/workspace.h"

namespace loam {

void Menus::add_edit(const MenuContext& context) {
    Workspace& workspace = context.workspace;
    QAction* undo = add_action(context.window, {"undo", tr("&Undo"), QKeySequence::Undo, "undo"},
                               [&workspace] { workspace.undo(); });
    QAction* redo = add_action(context.window, {"redo", tr("&Redo"), tr("Ctrl+Shift+Z"), "redo"},
                               [&workspace] { workspace.redo(); });
    redo->setShortcuts({redo->shortcut(), tr("Ctrl+Y")});
    const auto follow_history = [&workspace, undo, redo] {
        const History history = workspace.document()->history();
        const auto step = [&](std::size_t index) { return without_mnemonic(to_qt(history.names[index])); };
        // A step that is still in the queue can be undone too.
        const bool busy = workspace.jobs().is_busy();
        undo->setEnabled(workspace.can_edit() && (history.can_undo() || busy));
        redo->setEnabled(workspace.can_edit() && (history.can_redo() || (busy && redo->isEnabled())));
        undo->setText(history.can_undo() ? tr("&Undo %1").arg(step(history.done - 1)) : tr("&Undo"));
        redo->setText(history.can_redo() ? tr("&Redo %1").arg(step(history.done)) : tr("&Redo"));
    };
    QObject::connect(&workspace, &Workspace::status_changed, undo, follow_history);
    follow_history();

    context.window.menuBar()->addMenu(tr("&Edit"))->addActions({undo, redo});
    context.tool_bar.addSeparator();
    context.tool_bar.addActions({undo, redo});
}

}  // namespace loam
