#pragma once

#include <QAction>
#include <QKeySequence>
#include <QList>
#include <QObject>
#include <QString>
#include <QWidget>
#include <functional>

#include "core/base/signal.h"
#include "core/math/coords.h"

namespace loam {

struct Operation;

struct ActionInfo {
    /// Never translated, and never changed: it is the action's object name.
    QString id;
    QString text;
    QKeySequence shortcut;
    /// As for `icon`; may be empty.
    std::string_view icon;
    /// For the tool tip, in place of the text.
    QString help;
    QKeySequence second_shortcut;
};

/// The action that an operation's declaration describes.
[[nodiscard]] ActionInfo action_info(const Operation& operation);

/// Adds an action of `window`, whose shortcut works even while the menus are hidden.
QAction* add_action(QWidget& window, const ActionInfo& info, const std::function<void()>& triggered);

/// Replaces what the tool tip says before the shortcut.
void set_help(QAction& action, const QString& help);

/// The actions that `add_action` has made for `window` and its docks.
[[nodiscard]] QList<QAction*> actions_of(const QWidget& window);

/// Gives `action` another shortcut, or none, and remembers it. Returns the action that had it, or null.
const QAction* rebind(QWidget& window, QAction& action, const QKeySequence& shortcut);
void restore_shortcuts(QWidget& window);

/// Keeps `action` enabled while `condition` holds, which can change only with `signal`.
void enable_while(QAction& action, const Signal<>& signal, const std::function<bool()>& condition);

/// Tells the user something, as plain text, without blocking the event loop.
void show_message(QWidget& window, const QString& heading, const QString& details);

}  // namespace loam
