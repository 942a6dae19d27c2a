#include "ui/actions.h"

#include <QMessageBox>

#include "ui/theme.h"

namespace loam {

QAction* add_action(QWidget& window, const ActionInfo& info, const std::function<void()>& triggered) {
    auto* action = new QAction(info.text, &window);
    action->setObjectName(info.id);
    action->setShortcut(info.shortcut);
    if (!info.icon.empty()) {
        action->setIcon(icon(info.icon));
    }
    if (!info.shortcut.isEmpty()) {
        action->setToolTip(
            QString("%1 (%2)").arg(action->iconText(), info.shortcut.toString(QKeySequence::NativeText)));
    }
    QObject::connect(action, &QAction::triggered, &window, triggered);
    window.addAction(action);
    return action;
}

void show_message(QWidget& window, const QString& heading, const QString& details) {
    auto* box =
        new QMessageBox(QMessageBox::Warning, "Loam", heading + "\n\n" + details, QMessageBox::Ok, &window);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

}  // namespace loam
