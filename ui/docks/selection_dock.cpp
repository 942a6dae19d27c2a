#include "ui/docks/selection_dock.h"

#include <QGridLayout>
#include <QLabel>
#include <QList>
#include <QSizePolicy>
#include <QVBoxLayout>

#include "core/editor/selection/floating_paste.h"
#include "ui/common/observe.h"
#include "ui/common/text.h"
#include "ui/forms/box_field.h"
#include "ui/widgets/panel.h"

namespace loam {

SelectionDock::SelectionDock(Selection& selection, const QList<QAction*>& actions)
    : QDockWidget(tr("Selection")) {
    setObjectName("selection_dock");
    auto* summary = new QLabel;
    summary->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* bounds = new BoxField;
    auto* buttons = new QGridLayout;
    buttons->setSpacing(0);
    for (int index = 0; index < actions.size(); ++index) {
        buttons->addWidget(make_button(actions[index]), index / 2, index % 2, Qt::AlignLeft);
    }
    setWidget(new QWidget);
    QVBoxLayout* column = make_column(widget());
    column->setSpacing(0);
    column->addWidget(summary);
    column->addWidget(bounds);
    column->addLayout(buttons);
    column->addStretch();

    const auto follow = [&selection, summary, bounds] {
        const Region& region = selection.region();
        bounds->set_box(region.bounds());
        summary->setText(selection.empty() ? tr("Use the Select tool, or type corners.")
                                           : (region.is_box() ? tr("%1 blocks") : tr("Part of %1 blocks"))
                                                 .arg(to_qt(describe_size(region.bounds()))));
    };
    observe(selection.changed, this, follow);
    connect(bounds, &BoxField::edited, this, [&selection](const Box& box) { selection.set(box); });
    follow();
}

}  // namespace loam
