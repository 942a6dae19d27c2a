#pragma once

#include <QDockWidget>

namespace loam {

class Toolbox;
class Viewport;

/// The world from above.
class MapDock : public QDockWidget {
    Q_OBJECT

public:
    MapDock(Toolbox& toolbox, Viewport& viewport);
};

}  // namespace loam
