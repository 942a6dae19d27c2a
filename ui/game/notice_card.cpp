#include "ui/game/notice_card.h"

#include <QBoxLayout>
#include <QEvent>
#include <QToolButton>

#include "ui/common/observe.h"
#include "ui/common/text.h"

namespace loam {

NoticeCard::NoticeCard(QWidget& view, const OpenWorld& world, const BaseWatcher& base) : QFrame(&view) {
    setObjectName("notice_card");
    // A click on the card must not build behind it.
    setAttribute(Qt::WA_NoMousePropagation);
    text_->setObjectName("notice_text");
    text_->setTextFormat(Qt::PlainText);
    text_->setWordWrap(true);
    auto* close = new QToolButton;
    close->setText(tr("Dismiss"));
    close->setFocusPolicy(Qt::NoFocus);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(14, 10, 10, 6);
    column->setSpacing(2);
    column->addWidget(text_);
    column->addWidget(close, 0, Qt::AlignRight);
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    const auto show_all = [this, &base] { show_notices(base.status().notices); };
    observe(base.noticed, this, [show_all](const Notices&) { show_all(); });
    observe(world.replaced, this, show_all);
    observe(base.changed, this, [this, show_all] {
        if (!isHidden()) {
            show_all();
        }
    });
    view.installEventFilter(this);
    hide();
}

void NoticeCard::show_notices(const Notices& notices) {
    constexpr int most_lines = 3;
    QStringList lines;
    std::ranges::transform(notices, std::back_inserter(lines),
                           [](const std::string& notice) { return to_qt(notice); });
    if (lines.size() > most_lines) {
        lines = lines.mid(0, most_lines) << tr("The Game World panel lists more.");
    }
    text_->setText(lines.join("\n\n"));
    place();
    setVisible(!lines.isEmpty());
}

void NoticeCard::place() {
    constexpr int margin = 12;
    const int width = std::min(23 * fontMetrics().height(), parentWidget()->width() - 2 * margin);
    ensurePolished();
    // Below the line in which tools show their sizes, and across from the view cube.
    setGeometry(margin, margin + 3 * fontMetrics().height(), width, heightForWidth(width));
}

bool NoticeCard::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        place();
    }
    return false;
}

}  // namespace loam
