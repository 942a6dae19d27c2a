#pragma once

#include <QDockWidget>

#include "ui/workspace.h"

namespace loam {

/// The steps of the history by name. A click on one goes to the world as it was after that step.
class HistoryDock : public QDockWidget {
    Q_OBJECT

public:
    explicit HistoryDock(Workspace& workspace);
};

}  // namespace loam
