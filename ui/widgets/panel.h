#pragma once

#include <QAction>
#include <QEvent>
#include <QLabel>
#include <QScrollArea>
#include <QString>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>
#include <QWidget>

#include "core/math/coords.h"

namespace loam {

// The small parts that docks and dialogs are made of.

/// A button that shows only an icon from resources/icons, which is also its object name.
[[nodiscard]] QToolButton* make_button(std::string_view icon_name, const QString& tool_tip,
                                       const std::function<void()>& clicked);
/// A button with an action's icon and text.
[[nodiscard]] QToolButton* make_button(QAction* action);
[[nodiscard]] QLabel* make_heading(const QString& text);
/// Scrolls `content` up and down, and fits it to the width.
[[nodiscard]] QScrollArea* make_scroller(QWidget* content);
/// Gives `panel` a column with the margins that all docks have.
QVBoxLayout* make_column(QWidget* panel);

/// A fixed bar for the side of a window, which `content` fills.
[[nodiscard]] QToolBar* make_edge_bar(const QString& id, const QString& title, QWidget* content);

/// Asks the window's layout to show a dock in its slot, through an event of the type below.
void bring_to_front(QWidget& dock);
[[nodiscard]] QEvent::Type bring_to_front_event();

}  // namespace loam
