#pragma once

#include <QEvent>
#include <QMouseEvent>
#include <QPaintEvent>
#include <QString>
#include <QStringList>
#include <QWidget>
#include <optional>
#include <vector>

#include "ui/performance/samples.h"

namespace loam {

/// The series of one group as scrolling lines, with their latest values, or those under the mouse.
class Graph : public QWidget {
    Q_OBJECT

public:
    /// `samples` must outlive it.
    Graph(const Samples& samples, QString group);

    /// Resizes and repaints for the current samples.
    void refresh();

    /// What the legend says: each name, with its value.
    [[nodiscard]] QStringList legend() const;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    /// Where each series is named. A long name has a line to itself.
    [[nodiscard]] std::vector<QRect> legend_cells() const;
    [[nodiscard]] std::vector<const Samples::Series*> own_series() const;
    [[nodiscard]] double x_of(std::size_t index) const;

    const Samples& samples_;
    QString group_;
    /// The sample under the mouse, counted back from the latest.
    std::optional<std::size_t> hovered_;
};

}  // namespace loam
