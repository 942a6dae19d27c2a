#pragma once

#include <QAction>
#include <QDockWidget>
#include <QList>

namespace loam {

class Workspace;

/// The world's models, and the tree of their objects.
class ObjectsDock : public QDockWidget {
    Q_OBJECT

public:
    ObjectsDock(Workspace& workspace, const QList<QAction*>& model_actions,
                const QList<QAction*>& object_actions);
};

}  // namespace loam
