#include "ui/docks/objects_dock.h"

#include <QHBoxLayout>
#include <QSizePolicy>
#include <QToolButton>
#include <QVBoxLayout>
#include <QWidget>

#include "ui/objects/model_list.h"
#include "ui/objects/object_tree.h"
#include "ui/objects/pose_form.h"
#include "ui/widgets/panel.h"

namespace loam {
namespace {

QHBoxLayout* make_heading_row(const QString& heading, const QList<QAction*>& actions) {
    auto* row = new QHBoxLayout;
    row->setSpacing(0);
    row->addWidget(make_heading(heading), 1);
    for (QAction* action : actions) {
        QToolButton* button = make_button(action);
        button->setToolButtonStyle(Qt::ToolButtonIconOnly);
        row->addWidget(button);
    }
    return row;
}

}  // namespace

ObjectsDock::ObjectsDock(const OpenWorld& world, ObjectEditor& objects, const QList<QAction*>& model_actions,
                         const QList<QAction*>& object_actions)
    : QDockWidget(tr("Objects")) {
    setObjectName("objects_dock");
    auto* content = new QWidget;
    QVBoxLayout* column = make_column(content);
    auto* models = new ModelList(world, objects);
    auto* tree = new ObjectTree(objects);
    for (QWidget* list : std::initializer_list<QWidget*>{models, tree}) {
        list->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    }
    tree->setMinimumHeight(100);
    column->addLayout(make_heading_row(tr("Models"), model_actions));
    column->addWidget(models, 1);
    column->addLayout(make_heading_row(tr("In the world"), object_actions));
    column->addWidget(tree, 3);
    column->addWidget(new PoseForm(objects));
    setWidget(make_scroller(content));
}

}  // namespace loam
