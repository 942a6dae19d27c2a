#include "ui/docks/selection_dock.h"

#include <QGridLayout>
#include <QLabel>
#include <QVBoxLayout>

#include "ui/forms/box_field.h"
#include "ui/forms/panel.h"

namespace loam {

SelectionDock::SelectionDock(Toolbox& toolbox, const QList<QAction*>& actions)
    : QDockWidget(tr("Selection")) {
    setObjectName("selection_dock");
    auto* summary = new QLabel;
    summary->setWordWrap(true);
    auto* bounds = new BoxField;
    auto* buttons = new QGridLayout;
    for (int index = 0; index < actions.size(); ++index) {
        buttons->addWidget(make_button(actions[index]), index / 2, index % 2);
    }
    setWidget(new QWidget);
    QVBoxLayout* column = make_column(widget());
    column->addWidget(summary);
    column->addWidget(bounds);
    column->addLayout(buttons);
    column->addStretch();

    const auto follow = [&toolbox, summary, bounds] {
        const Box& box = toolbox.selection();
        bounds->show_box(box);
        summary->setText(
            box.empty() ? tr("Drag with the Select tool, or type two corners.")
                        : tr("%1 × %2 × %3 blocks").arg(box.size().x).arg(box.size().y).arg(box.size().z));
    };
    connect(&toolbox, &Toolbox::selection_changed, this, follow);
    connect(bounds, &BoxField::edited, &toolbox, &Toolbox::select);
    follow();
}

}  // namespace loam
