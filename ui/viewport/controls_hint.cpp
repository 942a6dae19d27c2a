#include "ui/viewport/controls_hint.h"

#include <QEvent>
#include <QObject>
#include <QString>
#include <QWidget>
#include <utility>

#include "core/math/coords.h"

namespace loam {

ControlsHint::ControlsHint(QWidget& view) : QLabel(&view) {
    const std::initializer_list<std::pair<QString, QString>> rows{
        {tr("Fly"), tr("hold the right button; WASD, Q, E; wheel for speed")},
        {tr("Orbit"), tr("drag with the middle button, or Alt + left")},
        {tr("Pan"), tr("the same with Shift")},
        {tr("Zoom"), tr("wheel")},
        {tr("Build"), tr("choose a tool at the left; Ctrl + click picks a block")},
        {tr("Ctrl+K"), tr("finds any command")},
        {tr("F10"), tr("hides and restores the panels")},
        {tr("F1"), tr("hides and shows this card")},
    };
    QString table;
    for (const auto& [what, how] : rows) {
        table += QString("<tr><td style='color:#9fd88a'><b>%1</b>&nbsp;&nbsp;</td><td>%2</td></tr>")
                     .arg(what, how);
    }
    setObjectName("controls_hint");
    setText("<table cellspacing='2'>" + table + "</table>");
    setAttribute(Qt::WA_TransparentForMouseEvents);
    view.installEventFilter(this);
}

bool ControlsHint::eventFilter(QObject* /*watched*/, QEvent* event) {
    constexpr int margin = 12;
    if (event->type() == QEvent::Resize) {
        adjustSize();
        move(margin, parentWidget()->height() - height() - margin);
    }
    return false;
}

}  // namespace loam
