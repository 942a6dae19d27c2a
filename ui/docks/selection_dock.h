#pragma once

#include <QDockWidget>

#include "ui/tools/toolbox.h"

namespace loam {

/// The selection's bounds, to be typed, and what can be done with it.
class SelectionDock : public QDockWidget {
    Q_OBJECT

public:
    SelectionDock(Toolbox& toolbox, const QList<QAction*>& actions);
};

}  // namespace loam
