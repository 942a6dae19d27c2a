#include "ui/viewport/readout.h"

namespace loam {

Readout::Readout(QWidget& view, Qt::Edge edge) : QLabel(&view), edge_(edge) {
    setObjectName(edge == Qt::TopEdge ? "readout" : "remark");
    setTextFormat(Qt::PlainText);
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
}

void Readout::set_text(const QString& text) {
    constexpr int margin = 12;
    setText(text);
    setWordWrap(false);
    setWordWrap(sizeHint().width() > parentWidget()->width() - 2 * margin);
    adjustSize();
    move((parentWidget()->width() - width()) / 2,
         edge_ == Qt::TopEdge ? margin : parentWidget()->height() - height() - margin);
    if (const auto* card = parentWidget()->findChild<QWidget*>("controls_hint");
        edge_ == Qt::BottomEdge && card != nullptr && card->isVisible() &&
        card->geometry().intersects(geometry())) {
        move(x(), card->y() - height() - margin);
    }
    raise();
    setVisible(!text.isEmpty());
}

}  // namespace loam
