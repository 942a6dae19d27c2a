#include "ui/window/top_bar.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QMenuBar>
#include <QToolButton>
#include <algorithm>

namespace loam {
namespace {

constexpr int top_bar_margin = 6;

}  // namespace

TopBar::TopBar(QMenuBar& menus, QWidget& tool_bar, const QList<QAction*>& layouts)
    : menus_(menus), switch_(new QWidget) {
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
    row->setSpacing(top_bar_margin);
    row->addWidget(&tool_bar, 1);
    row->addWidget(switch_, 0, Qt::AlignVCenter);
    // A desktop's global menu would take this row away.
    menus.setNativeMenuBar(false);
    menus.setCornerWidget(this);
    menus.installEventFilter(this);
}

QSize TopBar::sizeHint() const {
    return {room_, QWidget::sizeHint().height()};
}

bool TopBar::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        const int menus_width = menus_.sizeHint().width() - room_;
        room_ = std::max(menus_.width() - menus_width - top_bar_margin, minimumSizeHint().width());
    }
    return false;
}

}  // namespace loam
