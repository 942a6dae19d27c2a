#pragma once

#include <QLabel>
#include <QString>

namespace loam {

/// One line of plain text that gives way when room is short: it leaves out whole sentences or clauses from
/// the end, so that no word is cut. Its tool tip then has all of the text.
class FittingLabel : public QLabel {
    Q_OBJECT

public:
    FittingLabel();

    [[nodiscard]] QString shown_text() const;
    [[nodiscard]] QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
};

}  // namespace loam
