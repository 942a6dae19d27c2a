#include "ui/window/top_bar.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QMenuBar>
#include <QToolBar>
#include <QToolButton>
#include <algorithm>
#include <utility>

namespace loam {
namespace {

constexpr int top_bar_margin = 6;

/// Takes out the button that is missed least, and any separator that this leaves with nothing to separate.
void drop_a_command(QToolBar& bar) {
    const QStringList first_to_go{"cut", "copy", "paste"};
    const QStringList last_to_go{"undo", "redo", "search"};
    const auto worth = [&](const QAction* action) {
        if (action->isSeparator()) {
            return 3;
        }
        return first_to_go.contains(action->objectName())
                   ? 0
                   : (last_to_go.contains(action->objectName()) ? 2 : 1);
    };
    const QList<QAction*> before = bar.actions();
    bar.removeAction(*std::ranges::min_element(before.rbegin(), before.rend(), {}, worth));
    bool after_button = false;
    for (QAction* action : bar.actions()) {
        if (!std::exchange(after_button, !action->isSeparator()) && action->isSeparator()) {
            bar.removeAction(action);
        }
    }
}

}  // namespace

TopBar::TopBar(QMenuBar& menus, QToolBar& tool_bar, const QList<QAction*>& layouts)
    : menus_(menus), tool_bar_(tool_bar), commands_(tool_bar.actions()), switch_(new QWidget) {
    switch_->setObjectName("layout_switch");
    auto* choices = new QHBoxLayout(switch_);
    choices->setContentsMargins(2, 2, 2, 2);
    choices->setSpacing(0);
    for (QAction* action : layouts) {
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setFocusPolicy(Qt::NoFocus);
        choices->addWidget(button);
    }
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(top_bar_margin, 0, top_bar_margin, 0);
    row->setSpacing(0);
    row->addStretch();
    row->addWidget(&tool_bar);
    row->addStretch();
    row->addWidget(switch_, 0, Qt::AlignVCenter);
    // A desktop's global menu would take this row away.
    menus.setNativeMenuBar(false);
    menus.setCornerWidget(this);
    menus.installEventFilter(this);
}

QSize TopBar::sizeHint() const {
    return {room_, QWidget::sizeHint().height()};
}

QSize TopBar::minimumSizeHint() const {
    return {switch_->sizeHint().width(), QWidget::sizeHint().height()};
}

bool TopBar::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        fit();
    }
    return false;
}

void TopBar::fit() {
    const int menus_width = menus_.sizeHint().width() - room_;
    const int switch_width = switch_->sizeHint().width() + 2 * top_bar_margin;
    room_ = std::max(menus_.width() - menus_width - top_bar_margin, switch_width);
    if (tool_bar_.actions() != commands_) {
        tool_bar_.clear();
        tool_bar_.addActions(commands_);
    }
    while (!tool_bar_.actions().isEmpty() && tool_bar_.sizeHint().width() > room_ - switch_width) {
        drop_a_command(tool_bar_);
    }
}

}  // namespace loam
