#include <QDockWidget>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolBar>

#include "core/scene/opening_view.h"
#include "core/world/survey.h"
#include "ui/menus/menus.h"
#include "ui/viewport/viewport.h"

namespace loam {
namespace {

void go_home(Workspace& workspace, Viewport& viewport) {
    workspace.jobs().run(Menus::tr("Go home"), [&viewport, document = workspace.document(),
                                                lens = viewport.camera()](Progress&) {
        return [&viewport, view = home_view(lens, document->world())] { viewport.set_view(view); };
    });
}

void frame_edits(Workspace& workspace, Viewport& viewport) {
    workspace.jobs().run(Menus::tr("Frame edits"),
                         [&workspace, &viewport, document = workspace.document()](Progress&) {
                             return [&workspace, &viewport, box = edit_bounds(document->world())] {
                                 if (box.empty()) {
                                     Q_EMIT workspace.remarked(Menus::tr("Nothing has been built yet."));
                                 } else {
                                     viewport.frame_box(box);
                                 }
                             };
                         });
}

}  // namespace

void Menus::add_view(const MenuContext& context) {
    QMainWindow& window = context.window;
    QAction* home = add_action(window, {"home", tr("Go &Home"), Qt::Key_Home, "home"},
                               [context] { go_home(context.workspace, context.viewport); });
    QAction* frame = add_action(window, {"frame", tr("&Frame Edits"), Qt::Key_F, "frame"},
                                [context] { frame_edits(context.workspace, context.viewport); });
    QMenu* menu = window.menuBar()->addMenu(tr("&View"));
    menu->addActions({home, frame});
    menu->addSeparator();
    for (const QDockWidget* dock : window.findChildren<QDockWidget*>()) {
        menu->addAction(dock->toggleViewAction());
    }
    menu->addAction(context.tool_bar.toggleViewAction());
    menu->addSeparator();
    menu->addAction(add_action(window, {"full_screen", tr("Full &Screen"), Qt::Key_F11}, [&window] {
        window.setWindowState(window.windowState() ^ Qt::WindowFullScreen);
    }));
    context.tool_bar.addSeparator();
    context.tool_bar.addActions({home, frame});
}

}  // namespace loam
