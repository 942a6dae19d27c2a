#include "ui/widgets/fitting_label.h"

#include <QHelpEvent>
#include <QPainter>
#include <QStyle>
#include <QTextDocument>
#include <QToolTip>
#include <initializer_list>
#include <utility>

namespace loam {

FittingLabel::FittingLabel() {
    setTextFormat(Qt::PlainText);
}

QString FittingLabel::shown_text() const {
    const auto fits = [this](const QString& line) {
        return fontMetrics().horizontalAdvance(line) <= contentsRect().width();
    };
    QString whole = text();
    if (fits(whole)) {
        return whole;
    }
    // Where to break, best first, and what then ends the line.
    const std::initializer_list<std::pair<QString, QString>> breaks{{". ", "."}, {" · ", ""}, {" ", " …"}};
    for (const auto& [separator, ending] : breaks) {
        for (qsizetype end = whole.lastIndexOf(separator); end > 0;
             end = whole.lastIndexOf(separator, end - 1)) {
            if (QString line = whole.left(end) + ending; fits(line)) {
                return line;
            }
        }
    }
    return {};
}

QSize FittingLabel::minimumSizeHint() const {
    return {0, QLabel::minimumSizeHint().height()};
}

bool FittingLabel::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip && shown_text() != text()) {
        QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), Qt::convertFromPlainText(text()),
                           this);
        return true;
    }
    return QLabel::event(event);
}

void FittingLabel::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    style()->drawItemText(&painter, contentsRect(), static_cast<int>(alignment()), palette(), isEnabled(),
                          shown_text(), foregroundRole());
}

}  // namespace loam
