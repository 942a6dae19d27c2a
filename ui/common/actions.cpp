#include "ui/common/actions.h"

#include <QList>
#include <QMessageBox>
#include <QSettings>
#include <QVariant>

#include "core/operations/operation.h"
#include "ui/common/observe.h"
#include "ui/common/text.h"
#include "ui/common/theme.h"

namespace loam {
namespace {

constexpr const char* shortcuts_group = "shortcuts";
constexpr const char* usual_property = "usual_shortcuts";
constexpr const char* help_property = "help";

QString shortcut_key(const QAction& action) {
    return QString("%1/%2").arg(shortcuts_group, action.objectName());
}

void load_shortcut(QAction& action) {
    const QVariant saved = QSettings().value(shortcut_key(action));
    QList<QKeySequence> shortcuts =
        saved.isValid() ? QList{QKeySequence(saved.toString())}
                        : QKeySequence::listFromString(action.property(usual_property).toString());
    shortcuts.removeAll(QKeySequence());
    action.setShortcuts(shortcuts);
    const QString keys = action.shortcut().toString(QKeySequence::NativeText);
    const QString help = action.property(help_property).toString();
    action.setToolTip(keys.isEmpty() ? help : QString("%1 (%2)").arg(help, keys));
}

}  // namespace

QAction* add_action(QWidget& window, const ActionInfo& info, const std::function<void()>& triggered) {
    auto* action = new QAction(info.text, &window);
    action->setObjectName(info.id);
    if (!info.icon.empty()) {
        action->setIcon(icon(info.icon));
    }
    QList<QKeySequence> usual{info.shortcut, info.second_shortcut};
    usual.removeAll(QKeySequence());
    action->setProperty(usual_property, QKeySequence::listToString(usual));
    action->setProperty(help_property, info.help.isEmpty() ? action->iconText() : info.help);
    load_shortcut(*action);
    QObject::connect(action, &QAction::triggered, &window, triggered);
    window.addAction(action);
    return action;
}

void set_help(QAction& action, const QString& help) {
    action.setProperty(help_property, help);
    load_shortcut(action);
}

ActionInfo action_info(const Operation& operation) {
    const Operation::MenuItem& item = operation.menu;
    const QString label = translate_declared(operation.label);
    const QString default_id =
        to_qt(operation.name) + (operation.target == Operation::Target::objects ? "_objects" : "");
    const QString default_text = operation.needs_form() ? label + "…" : label;
    return {.id = item.id.empty() ? default_id : to_qt(item.id),
            .text = item.text.empty() ? default_text : translate_declared(item.text),
            .shortcut = QKeySequence(to_qt(item.shortcut)),
            .icon = item.icon,
            .help = QString("%1: %2").arg(label, translate_declared(operation.help))};
}

void enable_while(QAction& action, const Signal<>& signal, const std::function<bool()>& condition) {
    observe(signal, &action, [&action, condition] { action.setEnabled(condition()); });
    action.setEnabled(condition());
}

QList<QAction*> actions_of(const QWidget& window) {
    QList<QAction*> actions = window.findChildren<QAction*>();
    actions.removeIf([](const QAction* action) { return !action->property(usual_property).isValid(); });
    return actions;
}

const QAction* rebind(QWidget& window, QAction& action, const QKeySequence& shortcut) {
    const QAction* previous_owner = nullptr;
    for (QAction* other : actions_of(window)) {
        if (QList<QKeySequence> rest = other->shortcuts();
            other != &action && !shortcut.isEmpty() && rest.removeAll(shortcut) > 0) {
            QSettings().setValue(shortcut_key(*other), rest.value(0).toString());
            load_shortcut(*other);
            previous_owner = other;
        }
    }
    QSettings().setValue(shortcut_key(action), shortcut.toString());
    load_shortcut(action);
    return previous_owner;
}

void restore_shortcuts(QWidget& window) {
    QSettings().remove(shortcuts_group);
    for (QAction* action : actions_of(window)) {
        load_shortcut(*action);
    }
}

void show_message(QWidget& window, const QString& heading, const QString& details) {
    auto* box =
        new QMessageBox(QMessageBox::Warning, "Loam", heading + "\n\n" + details, QMessageBox::Ok, &window);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

}  // namespace loam
