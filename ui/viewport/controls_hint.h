#pragma once

#include <QEvent>
#include <QLabel>
#include <QObject>
#include <QWidget>

namespace loam {

/// A card in the corner of a view that lists the controls. The mouse passes through it.
class ControlsHint : public QLabel {
    Q_OBJECT

public:
    explicit ControlsHint(QWidget& view);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
};

}  // namespace loam
