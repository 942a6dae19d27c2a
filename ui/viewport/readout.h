#pragma once

#include <QLabel>
#include <QString>
#include <QWidget>

namespace loam {

/// A card at the top or the bottom of a view, for a tool's figures or a remark. It hides while it has no
/// text.
class Readout : public QLabel {
    Q_OBJECT

public:
    Readout(QWidget& view, Qt::Edge edge);

    void set_text(const QString& text);

private:
    Qt::Edge edge_;
};

}  // namespace loam
