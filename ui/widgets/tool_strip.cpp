#include "ui/widgets/tool_strip.h"

#include <QMenu>
#include <QMouseEvent>
#include <QPainter>
#include <QTimer>
#include <QToolButton>
#include <algorithm>

namespace loam {
namespace {

constexpr int strip_width = 37;
constexpr int strip_margin = 3;
constexpr int strip_gap = 7;
/// From one button to the next, in pixels.
constexpr int least_tool_pitch = 28;
constexpr int most_tool_pitch = 33;

bool is_offered(const QToolButton* button) {
    return button->defaultAction()->isVisible();
}

/// Stands for a group. A click chooses the action that it shows. A second click, a long press or the right
/// button opens the fly-out.
class FoldedTools : public QToolButton {
public:
    FoldedTools(const QList<QAction*>& actions, QWidget* parent) : QToolButton(parent) {
        constexpr int hold_ms = 300;
        setObjectName("folded_tools");
        setCheckable(true);
        fly_out_->addActions(actions);
        for (QAction* action : actions) {
            connect(action, &QAction::changed, this,
                    [this, action] { follow(action->isChecked() ? action : last_); });
        }
        const auto chosen = std::ranges::find_if(actions, &QAction::isChecked);
        follow(chosen != actions.end() ? *chosen : actions.front());
        hold_.setSingleShot(true);
        hold_.setInterval(hold_ms);
        connect(&hold_, &QTimer::timeout, this, [this] { open_fly_out(); });
        connect(this, &QToolButton::pressed, &hold_, qOverload<>(&QTimer::start));
        connect(this, &QToolButton::released, &hold_, &QTimer::stop);
    }

protected:
    void nextCheckState() override {
        if (last_->isChecked()) {
            open_fly_out();
        } else {
            last_->trigger();
        }
    }

    void contextMenuEvent(QContextMenuEvent* /*event*/) override { open_fly_out(); }

    void paintEvent(QPaintEvent* event) override {
        QToolButton::paintEvent(event);
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(isChecked() ? palette().highlightedText() : palette().windowText());
        const QPointF corner(width() - 1.5, height() - 1.5);
        painter.drawPolygon(QPolygonF({corner, corner - QPointF(5, 0), corner - QPointF(0, 5)}));
    }

private:
    void follow(QAction* action) {
        if (!action->isVisible()) {
            action = fly_out_->actions().front();
        }
        last_ = action;
        setIcon(action->icon());
        setChecked(action->isChecked());
        setAccessibleName(action->iconText());
        QStringList others;
        for (const QAction* other : fly_out_->actions()) {
            if (other != action && other->isVisible()) {
                others.append(other->iconText());
            }
        }
        setToolTip(
            ToolStrip::tr("%1\nClick again or hold for: %2").arg(action->toolTip(), others.join(", ")));
    }

    void open_fly_out() {
        setDown(false);
        fly_out_->popup(mapToGlobal(QPoint(width() + strip_margin, 0)));
    }

    QMenu* fly_out_ = new QMenu(this);
    QAction* last_ = nullptr;
    QTimer hold_;
};

}  // namespace

ToolStrip::ToolStrip(const QList<QList<QAction*>>& groups) {
    setObjectName("tool_strip");
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
    for (const QList<QAction*>& actions : groups) {
        addActions(actions);
        Group& group = groups_.emplace_back();
        group.folded = new FoldedTools(actions, this);
        for (QAction* action : actions) {
            group.buttons.append(new QToolButton(this));
            group.buttons.back()->setDefaultAction(action);
            connect(action, &QAction::visibleChanged, this, &ToolStrip::arrange);
        }
    }
    for (QToolButton* button : findChildren<QToolButton*>()) {
        button->setIconSize({20, 20});
        button->setFocusPolicy(Qt::NoFocus);
    }
}

int ToolStrip::height_with(int open, int pitch) const {
    int total = 2 * strip_margin - strip_gap;
    for (int index = 0; index < std::ssize(groups_); ++index) {
        total += strip_gap +
                 pitch * (index < open
                              ? static_cast<int>(std::ranges::count_if(groups_[index].buttons, is_offered))
                              : 1);
    }
    return total;
}

QSize ToolStrip::minimumSizeHint() const {
    return {strip_width, height_with(0, least_tool_pitch)};
}

void ToolStrip::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void ToolStrip::arrange() {
    auto open = static_cast<int>(groups_.size());
    while (open > 0 && height_with(open, least_tool_pitch) > height()) {
        --open;
    }
    int pitch = most_tool_pitch;
    while (pitch > least_tool_pitch && height_with(open, pitch) > height()) {
        --pitch;
    }
    dividers_.clear();
    int y = strip_margin;
    const auto place = [&](QToolButton* button, bool shown) {
        button->setVisible(shown);
        if (shown) {
            button->setGeometry(strip_margin, y, width() - 2 * strip_margin, pitch - 1);
            y += pitch;
        }
    };
    for (int index = 0; index < std::ssize(groups_); ++index) {
        if (index > 0) {
            dividers_.push_back(y + strip_gap / 2);
            y += strip_gap;
        }
        place(groups_[index].folded, index >= open);
        for (QToolButton* button : groups_[index].buttons) {
            place(button, index < open && is_offered(button));
        }
    }
    update();
}

void ToolStrip::paintEvent(QPaintEvent* /*event*/) {
    constexpr int inset = 9;
    QPainter painter(this);
    for (const int y : dividers_) {
        painter.fillRect(inset, y, width() - 2 * inset, 1, palette().mid());
    }
}

}  // namespace loam
