#include <QList>
#include <QMainWindow>
#include <QMenu>
#include <QMenuBar>

#include "core/edit/fill.h"
#include "ui/common/actions.h"
#include "ui/common/observe.h"
#include "ui/common/text.h"
#include "ui/dialogs/shortcuts_dialog.h"
#include "ui/menus/menus.h"

namespace loam {

namespace {

QList<QAction*> make_clipboard_actions(QWidget& window, Clipboard& clipboard, const Selection& selection) {
    QAction* cut = add_action(window, {"cut", Menus::tr("Cu&t"), QKeySequence::Cut, "cut"},
                              [&clipboard] { clipboard.cut(); });
    QAction* copy = add_action(window, {"copy", Menus::tr("&Copy"), QKeySequence::Copy, "copy"},
                               [&clipboard] { clipboard.copy(); });
    for (QAction* action : {cut, copy}) {
        enable_while(*action, selection.changed, [&selection] { return !selection.empty(); });
    }
    return {cut, copy,
            add_action(window, {"paste", Menus::tr("&Paste"), QKeySequence::Paste, "paste"},
                       [&clipboard] { clipboard.paste(); })};
}

QList<QAction*> make_floating_actions(QWidget& window, FloatingPaste& floating, const Selection& selection) {
    const auto turning = [&](const ActionInfo& info, Orientation turn) {
        QAction* action = add_action(window, info, [&floating, turn] { floating.rotate(turn); });
        for (const Signal<>* signal :
             std::initializer_list<const Signal<>*>{&floating.changed, &selection.changed}) {
            enable_while(*action, *signal, [&floating] { return !floating.box().empty(); });
        }
        return action;
    };
    QAction* apply = add_action(window,
                                {.id = "apply",
                                 .text = Menus::tr("&Apply"),
                                 .shortcut = Qt::Key_Return,
                                 .icon = "apply",
                                 .second_shortcut = Qt::Key_Enter},
                                [&floating] { floating.apply(); });
    enable_while(*apply, floating.changed, [&floating] { return floating.is_active(); });
    return {turning({"turn_left", Menus::tr("Turn &Left"), Menus::tr("Shift+O"), "turn_left"}, {3}),
            turning({"turn_right", Menus::tr("Turn Ri&ght"), Qt::Key_O, "turn_right"}, {1}),
            turning({"flip_x", Menus::tr("Mirror &X"), Menus::tr("Shift+X"), "flip"}, Orientation::mirror(0)),
            turning({"flip_z", Menus::tr("Mirror &Z"), Menus::tr("Shift+Z"), "flip"}, Orientation::mirror(2)),
            turning({"flip_y", Menus::tr("Upside &Down"), Menus::tr("Shift+Y"), "flip_y"},
                    Orientation::mirror(1)),
            apply};
}

}  // namespace

void Menus::add_edit(const MenuContext& context) {
    EditorState& state = context.state;
    QAction* undo = add_action(context.window, {"undo", tr("&Undo"), QKeySequence::Undo, "undo"},
                               [&state, &toolbox = context.toolbox] {
                                   // Undo first cancels a gesture that is under way.
                                   if (!toolbox.chosen().cancel()) {
                                       state.edits.undo();
                                   }
                               });
    QAction* redo =
        add_action(context.window, {"redo", tr("&Redo"), tr("Ctrl+Shift+Z"), "redo", {}, tr("Ctrl+Y")},
                   [&state] { state.edits.redo(); });
    const auto follow_history = [&state, undo, redo] {
        const History history = state.world.document()->history();
        const auto step = [&](std::size_t index) {
            return without_mnemonic(translate_declared(history.names[index]));
        };
        // A step that is still in the queue can be undone too.
        const bool busy = state.jobs.is_busy();
        undo->setEnabled(state.world.can_edit() && (history.can_undo() || busy));
        redo->setEnabled(state.world.can_edit() && (history.can_redo() || (busy && redo->isEnabled())));
        undo->setText(history.can_undo() ? tr("&Undo %1").arg(step(history.done - 1)) : tr("&Undo"));
        redo->setText(history.can_redo() ? tr("&Redo %1").arg(step(history.done)) : tr("&Redo"));
    };
    observe(state.world.status_changed, undo, follow_history);
    follow_history();

    QMainWindow& window = context.window;
    const QList<QAction*> clipboard = make_clipboard_actions(window, state.clipboard, state.selection);
    context.shared.floating = make_floating_actions(window, state.floating, state.selection);
    QMenu* menu = window.menuBar()->addMenu(tr("&Edit"));
    for (const QList<QAction*>& group : {{undo, redo},
                                         clipboard,
                                         context.shared.floating,
                                         context.operations.actions(Operation::Target::world)}) {
        menu->addActions(group);
        menu->addSeparator();
    }
    menu->addAction(add_action(window, {"shortcuts", tr("&Shortcuts…")},
                               [&window] { (new ShortcutsDialog(window))->open(); }));
    context.tool_bar.add_separator();
    context.tool_bar.addActions({undo, redo});
    context.tool_bar.add_separator();
    context.tool_bar.addActions(clipboard);
}

}  // namespace loam
