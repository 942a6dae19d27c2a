#include "ui/performance/graph.h"

#include <QColor>
#include <QPainter>
#include <QPalette>
#include <QPointF>
#include <QPolygonF>
#include <QRect>
#include <QRectF>
#include <QRgb>
#include <cmath>
#include <utility>

namespace loam {
namespace {

constexpr int plot_height = 54;
constexpr int legend_columns = 2;
constexpr std::array<QRgb, 8> series_colours{0x5aa9f0, 0xf0a040, 0x6cc25a, 0xe8605a,
                                             0xb488e8, 0x3fc4c0, 0xd8c040, 0xe884c0};

QString short_number(double value) {
    if (value >= 1e4) {
        return value >= 1e6 ? QString("%1 M").arg(value / 1e6, 0, 'f', 2)
                            : QString("%1 k").arg(value / 1e3, 0, 'f', 0);
    }
    return QString::number(value, 'f',
                           value == std::floor(value) || value >= 100 ? 0 : (value >= 10 ? 1 : 2));
}

/// Rounds up to 1, 2 or 5 times a power of ten.
double round_up(double value) {
    const double decade = std::pow(10, std::floor(std::log10(std::max(value, 0.1))));
    return decade * (value > 5 * decade ? 10 : (value > 2 * decade ? 5 : 2));
}

}  // namespace

Graph::Graph(const Samples& samples, QString group) : samples_(samples), group_(std::move(group)) {
    setMouseTracking(true);
    setAccessibleName(group_);
}

std::vector<const Samples::Series*> Graph::own_series() const {
    std::vector<const Samples::Series*> own;
    for (const Samples::Series& series : samples_.series()) {
        if (series.group == group_) {
            own.push_back(&series);
        }
    }
    return own;
}

std::vector<QRect> Graph::legend_cells() const {
    const int line = fontMetrics().height();
    const int column_width = width() / legend_columns;
    // Room is kept for the widest value, so that no name moves as the values change.
    const int name_room = column_width - 23 - fontMetrics().horizontalAdvance("0.00 M");
    std::vector<QRect> cells;
    int slot = 0;
    for (const Samples::Series* series : own_series()) {
        const int span = fontMetrics().horizontalAdvance(series->name) > name_room ? legend_columns : 1;
        slot = (slot + span - 1) / span * span;
        cells.emplace_back(slot % legend_columns * column_width,
                           plot_height + 3 + (1 + slot / legend_columns) * line, span * column_width - 8,
                           line);
        slot += span;
    }
    return cells;
}

void Graph::refresh() {
    const std::vector<QRect> cells = legend_cells();
    setFixedHeight(cells.empty() ? plot_height : cells.back().bottom() + 4);
    update();
}

void Graph::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

QStringList Graph::legend() const {
    QStringList lines;
    for (const Samples::Series* series : own_series()) {
        const std::size_t back = std::min(hovered_.value_or(0), series->values.size() - 1);
        lines.append(series->name + '\t' + short_number(series->values[series->values.size() - 1 - back]));
    }
    return lines;
}

double Graph::x_of(std::size_t index) const {
    return (width() - 1) * (1 - static_cast<double>(samples_.size() - 1 - index) / (Samples::capacity - 1));
}

void Graph::paintEvent(QPaintEvent* /*event*/) {
    const std::vector<const Samples::Series*> own = own_series();
    const int line = fontMetrics().height();
    const QRectF plot(0, line + 1, width(), plot_height);
    double top = 0;
    for (const Samples::Series* series : own) {
        top = std::max(top, std::ranges::max(series->values));
    }
    top = round_up(top);

    QPainter painter(this);
    painter.fillRect(plot, palette().base());
    painter.setPen(palette().color(QPalette::Link));
    painter.drawText(rect(), Qt::AlignTop | Qt::AlignLeft, group_);
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawText(rect(), Qt::AlignTop | Qt::AlignRight, short_number(top));
    if (hovered_ && *hovered_ < samples_.size()) {
        const double x = x_of(samples_.size() - 1 - *hovered_);
        painter.drawLine(QPointF(x, plot.top()), QPointF(x, plot.bottom()));
    }
    const QStringList texts = legend();
    const std::vector<QRect> cells = legend_cells();
    for (int index = 0; index < texts.size(); ++index) {
        QPolygonF points;
        for (const double value : own[index]->values) {
            points.append({x_of(points.size()), plot.bottom() - 1 - (plot.height() - 2) * value / top});
        }
        const QColor colour(series_colours[index % series_colours.size()]);
        painter.setPen(colour);
        painter.drawPolyline(points);
        const QRect cell = cells[index];
        painter.fillRect(cell.left(), cell.center().y() - 3, 7, 7, colour);
        painter.setPen(palette().color(QPalette::WindowText));
        painter.drawText(cell.adjusted(11, 0, 0, 0), Qt::AlignLeft, own[index]->name);
        painter.drawText(cell, Qt::AlignRight, texts[index].section('\t', 1));
    }
}

void Graph::mouseMoveEvent(QMouseEvent* event) {
    hovered_ =
        qRound(std::clamp(1 - event->position().x() / (width() - 1), 0.0, 1.0) * (Samples::capacity - 1));
    update();
}

void Graph::leaveEvent(QEvent* /*event*/) {
    hovered_.reset();
    update();
}

}  // namespace loam
