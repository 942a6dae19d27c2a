#include "ui/window/panel_rail.h"

#include <QEvent>
#include <QPainter>
#include <QTimer>
#include <QToolButton>
#include <algorithm>
#include <utility>

namespace loam {
namespace {

constexpr int rail_icon_size = 18;
constexpr int rail_margin = 2;
constexpr int rail_gap = 7;
constexpr int least_rail_pitch = 26;

class RailButton : public QToolButton {
public:
    using QToolButton::QToolButton;

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        if (isChecked() || underMouse()) {
            QColor fill = palette().color(isChecked() ? QPalette::Highlight : QPalette::Mid);
            fill.setAlpha(underMouse() ? 150 : 95);
            painter.setBrush(fill);
            painter.drawRoundedRect(rect(), 5, 5);
        }
        const int label_height = toolButtonStyle() == Qt::ToolButtonIconOnly ? 0 : fontMetrics().height() + 1;
        const int top = (height() - rail_icon_size - label_height + 1) / 2;
        icon().paint(&painter, (width() - rail_icon_size) / 2, top, rail_icon_size, rail_icon_size);
        if (label_height > 0) {
            painter.setPen(palette().color(isChecked() ? QPalette::WindowText : QPalette::PlaceholderText));
            painter.drawText(QRect(0, top + rail_icon_size, width(), label_height),
                             Qt::AlignHCenter | Qt::AlignBottom, text());
        }
    }
};

}  // namespace

PanelRail::PanelRail(const QList<QList<QAction*>>& groups, QWidget& window) {
    setObjectName("panel_rail");
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
    QFont small = font();
    small.setPixelSize(10);
    setFont(small);
    for (const QList<QAction*>& actions : groups) {
        QList<QToolButton*>& group = groups_.emplace_back();
        for (QAction* action : actions) {
            auto* button = new RailButton(this);
            button->setDefaultAction(action);
            button->setFont(small);
            button->setIconSize({rail_icon_size, rail_icon_size});
            button->setFocusPolicy(Qt::NoFocus);
            connect(action, &QAction::changed, this, &QWidget::updateGeometry);
            group.append(button);
        }
    }
    window.installEventFilter(this);
}

int PanelRail::height_with(int pitch) const {
    int total = 2 * rail_margin - rail_gap;
    for (const QList<QToolButton*>& group : groups_) {
        total += rail_gap + pitch * static_cast<int>(group.size());
    }
    return total;
}

int PanelRail::labelled_pitch() const {
    return rail_icon_size + fontMetrics().height() + 7;
}

QSize PanelRail::minimumSizeHint() const {
    int widest = rail_icon_size + 12;
    for (const QList<QToolButton*>& group : groups_) {
        for (const QToolButton* button : group) {
            widest = std::max(widest, labelled_ ? fontMetrics().horizontalAdvance(button->text()) + 4 : 0);
        }
    }
    return {widest + 2 * rail_margin, height_with(least_rail_pitch)};
}

bool PanelRail::eventFilter(QObject* watched, QEvent* event) {
    // In a narrower window, labels would take too much from the view.
    constexpr int least_width = 1360;
    constexpr int bars_height = 70;
    if (event->type() == QEvent::Resize) {
        const QSize room = static_cast<QWidget*>(watched)->size();
        const bool labelled =
            room.width() >= least_width && room.height() - bars_height >= height_with(labelled_pitch());
        if (std::exchange(labelled_, labelled) != labelled) {
            // The window is in the middle of its own layout, which would not hear of the new width.
            QTimer::singleShot(0, this, [this] {
                setFixedWidth(minimumSizeHint().width());
                parentWidget()->updateGeometry();
                arrange();
            });
        }
    }
    return false;
}

void PanelRail::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void PanelRail::arrange() {
    int pitch = labelled_ ? labelled_pitch() + 8 : least_rail_pitch + 7;
    while (pitch > least_rail_pitch && height_with(pitch) > height()) {
        --pitch;
    }
    dividers_.clear();
    int y = rail_margin;
    for (const QList<QToolButton*>& group : groups_) {
        if (y > rail_margin) {
            dividers_.push_back(y + rail_gap / 2 - 1);
            y += rail_gap;
        }
        for (QToolButton* button : group) {
            button->setToolButtonStyle(labelled_ ? Qt::ToolButtonTextUnderIcon : Qt::ToolButtonIconOnly);
            button->setGeometry(rail_margin, y, width() - 2 * rail_margin, pitch - 2);
            y += pitch;
        }
    }
    update();
}

void PanelRail::paintEvent(QPaintEvent* /*event*/) {
    constexpr int inset = 9;
    QPainter painter(this);
    for (const int y : dividers_) {
        painter.fillRect(inset, y, width() - 2 * inset, 1, palette().mid());
    }
}

}  // namespace loam
