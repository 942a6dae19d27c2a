#include <QMainWindow>
#include <QMenuBar>
#include <QMessageBox>
#include <QSettings>

#include "core/base/version.h"
#include "ui/common/log.h"
#include "ui/common/text.h"
#include "ui/dialogs/command_search.h"
#include "ui/menus/menus.h"
#include "ui/viewport/controls_hint.h"
#include "ui/viewport/viewport.h"

namespace loam {
namespace {

constexpr const char* hint_key = "show_controls";

}  // namespace

void Menus::add_help(const MenuContext& context) {
    QMainWindow& window = context.window;
    auto* hint = new ControlsHint(context.viewport);
    hint->setHidden(!QSettings().value(hint_key, true).toBool());
    QAction* controls = add_action(window, {"controls", tr("&Controls"), Qt::Key_F1, "help"}, [hint] {
        hint->setHidden(!hint->isHidden());
        QSettings().setValue(hint_key, !hint->isHidden());
    });
    QAction* about = add_action(window, {"about", tr("&About Loam")}, [&window] {
        auto* box = new QMessageBox(
            QMessageBox::NoIcon, tr("About Loam"),
            tr("<h3>Loam %1</h3>An editor for endless voxel worlds.<p>Free software, under the MIT licence.")
                .arg(to_qt(version())),
            QMessageBox::Ok, &window);
        box->setIconPixmap(window.windowIcon().pixmap(64));
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->open();
    });
    QAction* search = add_action(window, {"search", tr("&Search Commands…"), tr("Ctrl+K"), "search"},
                                 [&window] { (new CommandSearch(window))->open(); });
    QAction* showcase = add_action(window, {"showcase", tr("Open the Showcase &World"), {}, "terrain"},
                                   [context] { context.files.open_showcase(); });
    context.shared.start.append(showcase);
    QAction* log = add_action(window, {"log", tr("Show the &Log")}, [&window] { show_log(window); });
    window.menuBar()->addMenu(tr("&Help"))->addActions({search, controls, showcase, log, about});
    context.tool_bar.add_separator();
    context.tool_bar.addAction(search);
}

}  // namespace loam
