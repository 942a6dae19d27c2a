#pragma once

#include <QDockWidget>

#include "ui/viewport/world_view.h"
#include "ui/workspace.h"

namespace loam {

/// Chooses how faces are merged, shows the merged quads, and compares the methods on what is loaded.
class AggregationDock : public QDockWidget {
    Q_OBJECT

public:
    AggregationDock(Workspace& workspace, WorldView& view);
};

}  // namespace loam
