#include "ui/window/dock_layout.h"

#include <QActionGroup>
#include <QEvent>
#include <QGuiApplication>
#include <QLayout>
#include <QMouseEvent>
#include <QSettings>
#include <QStatusBar>
#include <QToolBar>
#include <algorithm>
#include <iterator>
#include <utility>

#include "ui/common/actions.h"
#include "ui/widgets/panel.h"

namespace loam {
namespace {

constexpr const char* current_layout_key = "layouts/current";

/// The narrowest that holds every form, and wider where the window can spare it.
int usual_column_width(int window_width) {
    return std::clamp(window_width / 6, 288, 340);
}

}  // namespace

std::vector<DockLayout::Named> DockLayout::named_layouts() {
    return {
        {"build", tr("Build"), tr("The layout for building: Blocks and Tool"), {"palette_dock", "tool_dock"}},
        {"terrain",
         tr("Terrain"),
         tr("The layout for shaping land: Generator and Tool"),
         {"generator_dock", "tool_dock"}},
        {"look", tr("Look"), tr("The layout for tuning the picture: Effects"), {"effects_dock"}, 0.62},
        {"measure",
         tr("Measure"),
         tr("The layout for measuring speed: Performance and Aggregation"),
         {"performance_dock", "aggregation_dock"},
         0.52}};
}

DockLayout::DockLayout(QMainWindow& window, const std::vector<std::vector<DockEntry>>& groups)
    : window_(window) {
    window.setDockOptions({});
    for (const std::vector<DockEntry>& group : groups) {
        QList<QAction*>& actions = actions_.panels.emplace_back();
        for (const DockEntry& panel : group) {
            panels_.push_back(panel);
            panel.dock->setParent(&window);
            actions.append(make_panel_action(panel));
        }
    }
    // Docks are added in this order, which puts the upper ones above the lower.
    std::ranges::stable_sort(panels_, {}, &DockEntry::slot);
    make_layout_actions();
    window.installEventFilter(this);
}

DockLayout::~DockLayout() {
    window_.removeEventFilter(this);
    for (const DockEntry& panel : panels_) {
        delete panel.dock;
    }
}

QAction* DockLayout::make_panel_action(const DockEntry& panel) {
    QDockWidget* dock = panel.dock;
    const auto toggle = [this, panel] {
        if (panel.dock->isHidden()) {
            show_panel(panel, QGuiApplication::keyboardModifiers() == Qt::ShiftModifier);
        } else {
            panel.dock->hide();
        }
    };
    QAction* action = add_action(window_, {"show_" + dock->objectName(), {}, {}, panel.icon}, toggle);
    action->setCheckable(true);
    action->setIconVisibleInMenu(false);
    const auto follow_title = [action](const QString& title) {
        action->setText(tr("%1 Panel").arg(title));
        action->setIconText(title);
        set_help(*action, tr("%1 panel. With Shift, it replaces no other").arg(title));
    };
    connect(dock, &QWidget::windowTitleChanged, action, follow_title);
    follow_title(dock->windowTitle());
    dock->installEventFilter(this);
    return action;
}

void DockLayout::make_layout_actions() {
    auto* group = new QActionGroup(this);
    for (const Named& layout : named_layouts()) {
        QAction* action = add_action(window_,
                                     {"layout_" + layout.id,
                                      tr("%1 Layout").arg(layout.label),
                                      QKeySequence(QString("Alt+%1").arg(actions_.layouts.size() + 1)),
                                      {},
                                      layout.help},
                                     [this, id = layout.id] {
                                         save();
                                         load(id);
                                     });
        action->setIconText(layout.label);
        action->setCheckable(true);
        actions_.layouts.append(group->addAction(action));
    }
    actions_.reset_layout = add_action(window_, {"reset_layout", tr("&Reset This Layout")}, [this] {
        QSettings().remove("layouts/" + current_);
        load(current_);
    });
    actions_.hide_panels = add_action(window_, {"hide_panels", tr("&Hide All Panels"), Qt::Key_F10},
                                      [this] { set_panels_hidden(!are_panels_hidden()); });
    actions_.hide_panels->setCheckable(true);
}

void DockLayout::bring_up(const QString& name) {
    for (const DockEntry& panel : panels_) {
        if (panel.dock->objectName() == name) {
            show_panel(panel, false);
        }
    }
}

void DockLayout::show_panel(const DockEntry& panel, bool beside_others) {
    set_panels_hidden(false);
    if (panel.dock->isHidden()) {
        const std::vector<const DockEntry*> before = column();
        const bool joins_column =
            !panel.dock->isFloating() && window_.dockWidgetArea(panel.dock) == Qt::RightDockWidgetArea;
        for (const DockEntry* other : before) {
            if (joins_column && !beside_others && other->slot == panel.slot) {
                other->dock->hide();
            }
        }
        panel.dock->show();
        apply_sizes();
        // The caller may go on to use the dock's size.
        window_.layout()->activate();
    }
    panel.dock->raise();
}

void DockLayout::set_panels_hidden(bool hidden) {
    actions_.hide_panels->setChecked(hidden);
    if (hidden && !before_hiding_) {
        QByteArray state = window_.saveState();
        for (const DockEntry& panel : panels_) {
            panel.dock->hide();
        }
        before_hiding_ = std::move(state);
    } else if (!hidden && before_hiding_) {
        const QByteArray state = *before_hiding_;
        before_hiding_.reset();
        window_.restoreState(state);
        apply_sizes();
    }
}

void DockLayout::restore() {
    load(QSettings().value(current_layout_key).toString());
}

void DockLayout::save() const {
    QSettings settings;
    settings.setValue(current_layout_key, current_);
    settings.beginGroup("layouts/" + current_);
    settings.setValue("state", before_hiding_.value_or(window_.saveState()));
    settings.setValue("sizes", sizes_);
}

void DockLayout::load(const QString& id) {
    const std::vector<Named> layouts = named_layouts();
    const std::size_t index = (std::ranges::find(layouts, id, &Named::id) - layouts.begin()) % layouts.size();
    current_ = layouts[index].id;
    first_share_ = layouts[index].share;
    actions_.layouts[static_cast<int>(index)]->setChecked(true);
    before_hiding_.reset();
    actions_.hide_panels->setChecked(false);

    // The first arrangement goes under the saved one, which may be damaged or know nothing of a new dock.
    for (const DockEntry& panel : panels_) {
        panel.dock->hide();
        panel.dock->setFloating(false);
        window_.addDockWidget(
            panel.slot == DockEntry::Slot::below_view ? Qt::BottomDockWidgetArea : Qt::RightDockWidgetArea,
            panel.dock);
    }
    for (const DockEntry& panel : panels_) {
        panel.dock->setVisible(layouts[index].docks.contains(panel.dock->objectName()));
    }
    for (QToolBar* bar : window_.findChildren<QToolBar*>(Qt::FindDirectChildrenOnly)) {
        bar->show();
    }
    QSettings settings;
    settings.beginGroup("layouts/" + current_);
    window_.restoreState(settings.value("state").toByteArray());
    sizes_ = settings.value("sizes").toMap();
    apply_sizes();
}

std::vector<const DockEntry*> DockLayout::column() const {
    std::vector<const DockEntry*> shown;
    for (const DockEntry& panel : panels_) {
        if (!panel.dock->isHidden() && !panel.dock->isFloating() &&
            window_.dockWidgetArea(panel.dock) == Qt::RightDockWidgetArea) {
            shown.push_back(&panel);
        }
    }
    return shown;
}

void DockLayout::note_sizes() {
    const std::vector<const DockEntry*> shown = column();
    if (!shown.empty()) {
        sizes_["width"] = shown[0]->dock->width();
    }
    if (shown.size() == 2) {
        const double upper = shown[0]->dock->height();
        sizes_["share"] = upper / (upper + shown[1]->dock->height());
    }
}

void DockLayout::apply_sizes() {
    QList<QDockWidget*> docks;
    const std::vector<const DockEntry*> shown = column();
    std::ranges::transform(shown, std::back_inserter(docks), &DockEntry::dock);
    const int width = std::max(sizes_.value("width", usual_column_width(window_.width())).toInt(), 1);
    window_.resizeDocks(docks, QList<int>(docks.size(), width), Qt::Horizontal);
    if (shown.size() == 2) {
        const double share = std::clamp(sizes_.value("share", first_share_).toDouble(), 0.05, 0.95);
        const int height = window_.height() - window_.menuWidget()->height() - window_.statusBar()->height();
        window_.resizeDocks(docks,
                            {std::max(qRound(height * share), 1), std::max(qRound(height * (1 - share)), 1)},
                            Qt::Vertical);
    }
}

bool DockLayout::eventFilter(QObject* watched, QEvent* event) {
    const QEvent::Type type = event->type();
    if (type == bring_to_front_event()) {
        bring_up(watched->objectName());
    } else if (watched != &window_) {
        if (type == QEvent::ShowToParent || type == QEvent::HideToParent) {
            window_.findChild<QAction*>("show_" + watched->objectName(), Qt::FindDirectChildrenOnly)
                ->setChecked(type == QEvent::ShowToParent);
        }
    } else if (type == QEvent::Resize || type == QEvent::Show) {
        apply_sizes();
    } else if (type == QEvent::MouseButtonPress) {
        dragging_separator_ = window_.isSeparator(static_cast<QMouseEvent*>(event)->position().toPoint());
    } else if (type == QEvent::MouseButtonRelease && std::exchange(dragging_separator_, false)) {
        note_sizes();
    }
    return false;
}

}  // namespace loam
