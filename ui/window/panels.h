#pragma once

#include <QDockWidget>
#include <QString>
#include <string_view>
#include <vector>

#include "ui/menus/menus.h"

namespace loam {

/// A dock, and where it belongs.
struct DockEntry {
    /// The column at the right of the view shows one upper and one lower panel.
    enum class Slot { upper, lower, below_view };

    QDockWidget* dock = nullptr;
    /// As for `icon`.
    std::string_view icon;
    Slot slot = Slot::upper;
};

/// Makes the window's docks, and gives each the parts of the editor state that it needs. They are in the
/// groups and the order of the rail and the Window menu. The menus must have filled in their shared actions.
[[nodiscard]] std::vector<std::vector<DockEntry>> make_panels(const MenuContext& context);

class DockLayout;

/// Makes tools and commands bring up the panels that they need.
void connect_panels(const MenuContext& context, DockLayout& layout);

}  // namespace loam
