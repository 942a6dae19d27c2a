#pragma once

#include "ui/tools/toolbox.h"
namespace loam {

/// A row of the recent blocks, with the keys that choose them.
class RecentBlocks : public QWidget {
    Q_OBJECT

public:
    /// The keys become shortcuts of `window`.
    RecentBlocks(Toolbox& toolbox, QWidget& window);
};

}  // namespace loam
