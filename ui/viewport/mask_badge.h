#pragma once

#include <QCoreApplication>
#include <QToolButton>

#include "core/editor/style/style_choice.h"

namespace loam {

/// Names the masks that are on, in a corner of the view, so that none surprises while its controls are out of
/// sight. A click switches them off.
class MaskBadge : public QToolButton {
    Q_DECLARE_TR_FUNCTIONS(MaskBadge)

public:
    MaskBadge(QWidget& view, StyleChoice& style);

private:
    void show_masks(const Settings& options);
};

}  // namespace loam
