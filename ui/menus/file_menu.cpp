#include <QApplication>
#include <QKeySequence>
#include <QMainWindow>
#include <QMenu>
#include <QMenuBar>

#include "ui/common/recent_worlds.h"
#include "ui/common/text.h"
#include "ui/dialogs/format_filters.h"
#include "ui/dialogs/new_world_dialog.h"
#include "ui/dialogs/transfer_dialogs.h"
#include "ui/files/screenshot.h"
#include "ui/files/world_files.h"
#include "ui/game/game_commands.h"
#include "ui/menus/menus.h"
#include "ui/start/start_screen.h"
#include "ui/viewport/viewport.h"
#include "ui/widgets/file_dialogs.h"

namespace loam {
namespace {

void ask_new_world(const MenuContext& context) {
    auto* dialog = new NewWorldDialog(context.window, context.state.world.catalog());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QDialog::accepted, &context.files,
                     [context, dialog] { context.files.create(dialog->spec(), dialog->path()); });
    dialog->open();
}

void ask_to_export(const MenuContext& context, const std::filesystem::path& path) {
    try {
        ask_what_to_export(context.window, format_to_write(path), context.state.selection.region(),
                           [context, path](const std::optional<Region>& part, const SettingValues& options) {
                               context.files.export_to(path, part, options);
                           });
    } catch (const UsageError& error) {
        show_message(context.window, Menus::tr("Export did not succeed."), to_qt(error.what()));
    }
}

void fill_recent_menu(QMenu& menu, WorldFiles& files) {
    menu.clear();
    for (const std::filesystem::path& path : recent_worlds()) {
        QAction* action = menu.addAction(without_mnemonic(path_to_qt(path.stem())), &files,
                                         [&files, path] { files.open(path); });
        action->setStatusTip(path_to_qt(path));
    }
    const bool any = !menu.isEmpty();
    menu.addSeparator();
    menu.addAction(Menus::tr("&Clear List"), &files, forget_recent_worlds)->setEnabled(any);
}

void show_start_screen(const MenuContext& context) {
    (new StartScreen(context.window, context.saves, context.shared.start,
                     [context](const std::filesystem::path& path) { context.files.open(path); }))
        ->open();
}

QList<QAction*> make_game_actions(const MenuContext& context) {
    EditorState& state = context.state;
    const auto with_base = [context](const std::function<void()>& command) {
        return [context, command] { GameCommands::locate_base(context.window, context.state, command); };
    };
    QAction* apply =
        add_action(context.window,
                   {"apply_to_game", Menus::tr("Apply to &Game…"), Menus::tr("Ctrl+Shift+A"), "apply_to_game",
                    Menus::tr("Apply to Game: write the edits into the game's world")},
                   with_base([context] {
                       context.toolbox.chosen().leave();
                       GameCommands::apply(context.window, context.state, context.viewport);
                   }));
    QAction* restore =
        add_action(context.window, {"restore_game", Menus::tr("Restore Game &Backup…"), {}, "restore"},
                   with_base([context] { GameCommands::restore(context.window, context.state.applier); }));
    QAction* reload =
        add_action(context.window, {"reload_game", Menus::tr("Re&load Game World"), {}, "reload"},
                   with_base([&state] { state.base.reload(); }));
    for (QAction* action : {apply, restore}) {
        enable_while(*action, state.world.status_changed,
                     [&state] { return state.world.base() != nullptr && state.world.can_edit(); });
    }
    enable_while(*reload, state.world.status_changed, [&state] { return state.world.base() != nullptr; });
    return {apply, restore, reload};
}

}  // namespace

void Menus::offer_start_screen(const MenuContext& context) {
    if (!StartScreen::shows_at_start()) {
        return;
    }
    const auto offer = [context] {
        if (!context.saves.saves().empty() && QApplication::activeModalWidget() == nullptr) {
            show_start_screen(context);
        }
    };
    QObject::connect(&context.saves, &SaveFinder::finished, &context.window, offer, Qt::SingleShotConnection);
    context.saves.search();
}

void Menus::add_file(const MenuContext& context) {
    QMainWindow& window = context.window;
    WorldFiles& files = context.files;
    QAction* create = add_action(window, {"new", tr("&New World…"), QKeySequence::New, "new"},
                                 [context] { ask_new_world(context); });
    QAction* open = add_action(window, {"open", tr("&Open…"), QKeySequence::Open, "open"}, [&window, &files] {
        ask_file_or_folder(window, tr("Open"), filters_to_read(),
                           [&files](const std::filesystem::path& path) { files.open(path); });
    });
    QAction* save_as =
        add_action(window, {"save_as", tr("Save &As…"), tr("Ctrl+Shift+S"), "save_as"}, [context] {
            ask_file_to_write(context.window, tr("Save As"), {filter_for(world_format())},
                              to_qt(context.state.world.name()),
                              [context](const std::filesystem::path& path) { context.files.save_as(path); });
        });
    QAction* import = add_action(window, {"import", tr("&Import…"), tr("Ctrl+I"), "import"}, [context] {
        ask_file_or_folder(context.window, tr("Import"), filters_to_read(),
                           [context](const std::filesystem::path& path) { context.files.import(path); });
    });
    QAction* export_edits = add_action(window, {"export", tr("&Export…"), tr("Ctrl+E"), "export"}, [context] {
        ask_file_to_write(context.window, tr("Export"), filters_to_write(), to_qt(context.state.world.name()),
                          [context](const std::filesystem::path& path) { ask_to_export(context, path); });
    });
    context.shared.save_as = save_as;
    // In no menu: it is there for people who press Ctrl+S out of habit.
    add_action(window, {"save", tr("Save"), QKeySequence::Save}, [context, save_as] {
        const Document& document = *context.state.world.document();
        if (document.path().empty() || document.is_read_only() || !document.save_status().failure.empty()) {
            save_as->trigger();
        } else {
            context.state.messages.remarked.emit(from_qt(tr("Every edit is saved as you make it.")));
        }
    });

    QAction* start = add_action(window,
                                {"start_screen", tr("&Start Screen…"), tr("Ctrl+Shift+O"), "start",
                                 tr("Start Screen: your game worlds and recent worlds")},
                                [context] {
                                    context.saves.search();
                                    show_start_screen(context);
                                });
    context.shared.start = {create, open};
    context.shared.game = make_game_actions(context);

    QMenu* menu = window.menuBar()->addMenu(tr("&File"));
    menu->addActions({start, create, open});
    QMenu* recent = menu->addMenu(tr("Open &Recent"));
    QObject::connect(recent, &QMenu::aboutToShow, &files,
                     [recent, &files] { fill_recent_menu(*recent, files); });
    menu->addAction(save_as);
    menu->addSeparator();
    menu->addActions(context.shared.game);
    menu->addSeparator();
    menu->addActions({import, export_edits});
    menu->addAction(add_action(window, {"screenshot", tr("Save S&creenshot…"), Qt::Key_F12, "camera"},
                               [context] { context.screenshots.ask_for_picture(); }));
    menu->addSeparator();
    menu->addAction(add_action(window, {"quit", tr("&Quit"), tr("Ctrl+Q")}, [&window] { window.close(); }));
    context.tool_bar.addActions(
        {start, create, open, save_as, import, export_edits, context.shared.game.front()});
}

}  // namespace loam
