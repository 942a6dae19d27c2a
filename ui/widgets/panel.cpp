#include "ui/widgets/panel.h"

#include <QCoreApplication>
#include <QEvent>
#include <QFrame>
#include <QLabel>
#include <QObject>
#include <QScrollArea>
#include <QScrollBar>
#include <QToolButton>
#include <QVBoxLayout>

#include "ui/common/text.h"
#include "ui/common/theme.h"

namespace loam {
namespace {

/// It is never narrower than its content, whose rows come and go.
class VerticalScroller : public QScrollArea {
public:
    void fit_content() {
        setMinimumWidth(widget()->minimumSizeHint().width() + verticalScrollBar()->sizeHint().width());
    }

protected:
    bool event(QEvent* event) override {
        if ((event->type() == QEvent::LayoutRequest || event->type() == QEvent::Show) &&
            widget() != nullptr) {
            fit_content();
        }
        return QScrollArea::event(event);
    }
};

}  // namespace

QToolButton* make_button(std::string_view icon_name, const QString& tool_tip,
                         const std::function<void()>& clicked) {
    auto* button = new QToolButton;
    button->setObjectName(to_qt(icon_name));
    button->setIcon(icon(icon_name));
    button->setIconSize({18, 18});
    button->setToolTip(tool_tip);
    button->setAccessibleName(tool_tip);
    QObject::connect(button, &QToolButton::clicked, button, clicked);
    return button;
}

QToolButton* make_button(QAction* action) {
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setIconSize({18, 18});
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QLabel* make_heading(const QString& text) {
    auto* label = new QLabel(text);
    label->setObjectName("heading");
    return label;
}

QScrollArea* make_scroller(QWidget* content) {
    auto* area = new VerticalScroller;
    area->setFrameShape(QFrame::NoFrame);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setWidgetResizable(true);
    area->setWidget(content);
    area->fit_content();
    return area;
}

QVBoxLayout* make_column(QWidget* panel) {
    constexpr int margin = 8;
    auto* column = new QVBoxLayout(panel);
    column->setContentsMargins(margin, margin, margin, margin);
    return column;
}

QToolBar* make_edge_bar(const QString& id, const QString& title, QWidget* content) {
    auto* bar = new QToolBar(title);
    bar->setObjectName(id);
    bar->setMovable(false);
    bar->addWidget(content);
    bar->layout()->setContentsMargins({});
    return bar;
}

void bring_to_front(QWidget& dock) {
    QEvent request(bring_to_front_event());
    QCoreApplication::sendEvent(&dock, &request);
}

QEvent::Type bring_to_front_event() {
    static const auto type = static_cast<QEvent::Type>(QEvent::registerEventType());
    return type;
}

}  // namespace loam
