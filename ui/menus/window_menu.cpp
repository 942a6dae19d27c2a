#include <QMenu>
#include <QMenuBar>
#include <QToolBar>

#include "ui/common/theme.h"
#include "ui/menus/menus.h"

namespace loam {

void Menus::add_window(QMainWindow& window, const WindowActions& actions) {
    QMenu* menu = window.menuBar()->addMenu(tr("&Window"));
    menu->addActions(actions.layouts);
    menu->addAction(actions.reset_layout);
    for (const QList<QAction*>& group : actions.panels) {
        menu->addSeparator();
        menu->addActions(group);
    }
    menu->addSeparator();
    menu->addAction(actions.hide_panels);
    for (const QToolBar* bar : window.findChildren<QToolBar*>()) {
        menu->addAction(bar->toggleViewAction());
    }
    menu->addSeparator();
    QAction* light =
        add_action(window, {"light_theme", tr("&Light Theme")}, [] { set_light_theme(!has_light_theme()); });
    light->setCheckable(true);
    light->setChecked(has_light_theme());
    QAction* full_screen = add_action(window, {"full_screen", tr("Full &Screen"), Qt::Key_F11}, [&window] {
        window.setWindowState(window.windowState() ^ Qt::WindowFullScreen);
    });
    full_screen->setCheckable(true);
    // The desktop can change this too, and no signal tells of it.
    QObject::connect(menu, &QMenu::aboutToShow, full_screen,
                     [full_screen, &window] { full_screen->setChecked(window.isFullScreen()); });
    menu->addActions({light, full_screen});
}

}  // namespace loam
