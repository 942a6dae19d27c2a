#pragma once

#include <QAction>
#include <functional>

namespace loam {

struct ActionInfo {
    /// Never translated, and never changed: it is the action's object name.
    QString id;
    QString text;
    QKeySequence shortcut;
    /// As for `icon`; may be empty.
    std::string_view icon;
};

/// An action of `window`, whose shortcut works even while the menus are hidden.
QAction* add_action(QWidget& window, const ActionInfo& info, const std::function<void()>& triggered);

/// Tells the user something, as plain text, without blocking the event loop.
void show_message(QWidget& window, const QString& heading, const QString& details);

}  // namespace loam
