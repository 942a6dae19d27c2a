#pragma once

#include <QAction>
#include <QCoreApplication>
#include <QList>
#include <QMainWindow>
#include <functional>

#include "core/editor/editor_state.h"
#include "ui/files/screenshot.h"
#include "ui/files/world_files.h"
#include "ui/menus/operation_actions.h"
#include "ui/start/save_finder.h"
#include "ui/tools/toolbox.h"
#include "ui/viewport/viewport.h"
#include "ui/widgets/command_row.h"

namespace loam {

class MarkerLayer;

/// The menus' actions that docks and message boxes offer too.
struct SharedActions {
    QAction* save_as = nullptr;
    /// Applying, restoring and reloading.
    QList<QAction*> game;
    /// What the start screen offers.
    QList<QAction*> start;
    QList<QAction*> selection;
    /// Rotating, mirroring and applying a floating paste.
    QList<QAction*> floating;
    /// Those of `models` that make one.
    QList<QAction*> new_model;
    QList<QAction*> models;
    QList<QAction*> objects;
};

/// The actions that arrange the window.
struct WindowActions {
    QList<QAction*> layouts;
    QAction* reset_layout = nullptr;
    /// In groups. Each shows or hides one dock.
    QList<QList<QAction*>> panels;
    QAction* hide_panels = nullptr;
};

/// What the menus act on. It all lives as long as the window.
struct MenuContext {
    QMainWindow& window;
    CommandRow& tool_bar;
    EditorState& state;
    Toolbox& toolbox;
    Viewport& viewport;
    MarkerLayer& markers;
    WorldFiles& files;
    SaveFinder& saves;
    Screenshots& screenshots;
    OperationActions& operations;
    /// The menus fill it in.
    SharedActions& shared;
};

/// Each of these adds one menu, and its part of the tool bar.
class Menus {
    Q_DECLARE_TR_FUNCTIONS(Menus)

public:
    static void add_file(const MenuContext& context);
    static void add_edit(const MenuContext& context);
    static void add_selection(const MenuContext& context);
    static void add_objects(const MenuContext& context);
    static void add_tools(const MenuContext& context);
    static void add_view(const MenuContext& context);
    static void add_bookmarks(const MenuContext& context);
    static void add_window(QMainWindow& window, const WindowActions& actions);
    static void add_help(const MenuContext& context);

    /// Shows the start screen once saves have been found, unless the user has turned that off.
    static void offer_start_screen(const MenuContext& context);
};

/// Returns the actions that have an icon, which are those that docks show as buttons.
[[nodiscard]] inline QList<QAction*> with_icons(QList<QAction*> actions) {
    actions.removeIf([](const QAction* action) { return action->icon().isNull(); });
    return actions;
}

}  // namespace loam
