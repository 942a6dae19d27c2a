#include "ui/viewport/mask_badge.h"

#include <QStringList>

#include "ui/common/observe.h"
#include "ui/common/text.h"

namespace loam {

MaskBadge::MaskBadge(QWidget& view, StyleChoice& style) : QToolButton(&view) {
    constexpr QPoint corner(12, 12);
    setObjectName("mask_badge");
    setToolTip(tr("Edits change only what these masks allow. Click to switch them off."));
    setFocusPolicy(Qt::NoFocus);
    setAttribute(Qt::WA_NoMousePropagation);
    move(corner);
    connect(this, &QToolButton::clicked, this, [&style] { style.clear_masks(); });
    observe(style.options().changed, this, [this, &style] { show_masks(style.options().values()); });
    show_masks(style.options().values());
}

void MaskBadge::show_masks(const Settings& options) {
    const auto value = [&](std::string_view key) { return to_qt(options.text(key)); };
    QStringList masks;
    if (options.choice("mask") > 0) {
        masks << translate_declared(options.text("mask")).replace('_', ' ');
    }
    if (options.enabled("by_height")) {
        masks << tr("y %1 to %2").arg(value("min_y"), value("max_y"));
    }
    if (options.enabled("by_slope")) {
        masks << tr("slope %1° to %2°").arg(value("min_slope"), value("max_slope"));
    }
    if (options.enabled("by_noise")) {
        masks << tr("noise %1 %").arg(value("noise_coverage"));
    }
    setText(tr("Masked: %1   ×").arg(masks.join(", ")));
    adjustSize();
    setVisible(!masks.isEmpty());
}

}  // namespace loam
