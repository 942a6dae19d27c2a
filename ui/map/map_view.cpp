#include "ui/map/map_view.h"

#include <cmath>
#include <set>
#include <utility>

#include <QColor>
#include <QPen>
#include <QPoint>
#include <QPolygonF>
#include <QRect>
#include <QRectF>
#include <QSizeF>
#include <QString>
#include <QtMath>

#include "ui/common/theme.h"

namespace loam {
namespace {

constexpr double finest_scale = 1.0 / 16;
constexpr double coarsest_scale = 512;

}  // namespace

MapView::MapView(std::function<MapCache*()> maps, CacheClient client)
    : maps_(std::move(maps)), client_(client) {
    setMinimumSize(200, 130);
    zoom_timer_.setInterval(16);
    connect(&zoom_timer_, &QTimer::timeout, this, &MapView::step_zoom);
    repaint_timer_.setInterval(40);
    repaint_timer_.setSingleShot(true);
    connect(&repaint_timer_, &QTimer::timeout, this, qOverload<>(&QWidget::update));
}

void MapView::set_camera(const Camera& camera) {
    const QPointF place(camera.view.x, camera.view.z);
    const bool moved = !camera_ || camera_->view.x != place.x() || camera_->view.z != place.y();
    if (moved &&
        (!isVisible() ||
         !QRectF(width() / 6.0, height() / 6.0, width() / 1.5, height() / 1.5).contains(point_of(place)))) {
        centre_on(place);
    }
    camera_ = camera;
    schedule_repaint();
}

void MapView::centre_on(QPointF place) {
    constexpr double limit = world_radius;
    centre_ = {std::clamp(place.x(), -limit, limit), std::clamp(place.y(), -limit, limit)};
    drawn_after_.reset();
    update();
}

void MapView::set_scale(double blocks_per_pixel) {
    scale_ = wanted_scale_ = std::clamp(blocks_per_pixel, finest_scale, coarsest_scale);
    centre_on(centre_);
}

void MapView::show_area(const Box& box) {
    constexpr double margin = 1.15;
    centre_ = {centre_of(box).x, centre_of(box).z};
    set_scale(margin * std::max(1.0 * box.size().x / width(), 1.0 * box.size().z / height()));
}

void MapView::mark_areas(QPainter& painter, std::span<const Box> boxes, const QColor& colour) const {
    constexpr int least_pixels = 5;
    const QRectF seen = QRectF(rect()).adjusted(-least_pixels, -least_pixels, least_pixels, least_pixels);
    // Boxes that are too small to see share the cells of a grid.
    std::set<std::pair<int, int>> cells;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setPen(colour);
    painter.setBrush(QColor(colour.red(), colour.green(), colour.blue(), 95));
    for (const Box& box : boxes) {
        const QRectF area = seen & QRectF(point_of(QPointF(box.min.x, box.min.z)),
                                          point_of(QPointF(box.max.x + 1, box.max.z + 1)));
        if (area.isEmpty()) {
            continue;
        }
        if (box.size().x >= least_pixels * scale_) {
            painter.drawRect(QRect(area.topLeft().toPoint(), area.bottomRight().toPoint() - QPoint(2, 2)));
        } else {
            cells.emplace(qFloor(area.center().x() / least_pixels), qFloor(area.center().y() / least_pixels));
        }
    }
    for (const auto& [x, y] : cells) {
        painter.fillRect(x * least_pixels, y * least_pixels, least_pixels, least_pixels, colour);
    }
    painter.restore();
}

QPointF MapView::point_of(QPointF place) const {
    return QRectF(rect()).center() + (place - centre_) / scale_;
}

QPointF MapView::place_at(QPointF point) const {
    return centre_ + (point - QRectF(rect()).center()) * scale_;
}

bool MapView::is_settled() const {
    MapCache* maps = maps_();
    return maps != nullptr && !zoom_timer_.isActive() && maps->pages().is_done() &&
           drawn_after_ == maps->pages().computed_count();
}

void MapView::schedule_repaint() {
    if (isVisible() && !repaint_timer_.isActive()) {
        repaint_timer_.start();
    }
}

void MapView::reset_requests() {
    requested_.clear();
    drawn_after_.reset();
    update();
}

bool MapView::draw_page(QPainter& painter, const AsyncCache<Page>& cache, PageId id, Images& drawn) {
    const std::shared_ptr<const Page> page = cache.find(id);
    if (!page) {
        return false;
    }
    Shaded& shaded = drawn.try_emplace(id, images_[id]).first->second;
    if (shaded.page.lock() != page) {
        shaded = {page, to_qimage(page->hill_shaded()).convertToFormat(QImage::Format_RGB32)};
    }
    const double texel = (1 << id.level) / scale_;
    const QPointF corner = point_of(QPointF(id.origin().x, id.origin().z)) - QPointF(texel, texel);
    painter.drawImage(QRectF(corner, QSizeF(Page::side, Page::side) * texel), shaded.image);
    return true;
}

void MapView::draw_pages(QPainter& painter, AsyncCache<Page>& cache) {
    // A texel is about a pixel wide, and more in a map so large that it would take too many pages.
    const double texel = scale_ * std::max(1.0, std::sqrt(width() * height() / 4e5));
    const double exact = std::clamp(std::log2(texel), 0.0, top_page_level - 1e-3);
    const int level = static_cast<int>(exact);
    const auto block_at = [&](QPointF point) {
        return voxel_at({place_at(point).x(), 0, place_at(point).y()});
    };
    const Box seen{block_at({0, 0}), block_at(QPointF(width(), height()))};
    std::vector<PageId> wanted;
    for (const int each : {std::min(level + 3, top_page_level), level + 1, level}) {
        for_each_page(each, seen, [&](PageId id) { wanted.push_back(id); });
    }
    if (std::exchange(requested_, wanted) != wanted) {
        cache.request(client_, wanted);
    }
    drawn_after_ = cache.computed_count();

    Images drawn;
    // Single blocks stay crisp.
    painter.setRenderHint(QPainter::SmoothPixmapTransform, scale_ > 0.3);
    for_each_page(level, seen, [&](PageId id) {
        const QPointF corner(id.origin().x, id.origin().z);
        const QPoint end = point_of(corner + QPointF(id.side(), id.side())).toPoint();
        painter.setClipRect(QRect(point_of(corner).toPoint(), end - QPoint(1, 1)));
        PageId coarse = id.parent();
        painter.setOpacity(1);
        while (coarse.level <= top_page_level && !draw_page(painter, cache, coarse, drawn)) {
            coarse = coarse.parent();
        }
        painter.setOpacity(coarse == id.parent() ? 1 - (exact - level) * (exact - level) : 1);
        draw_page(painter, cache, id, drawn);
    });
    images_ = std::move(drawn);
}

void MapView::draw_scale(QPainter& painter) const {
    const double decade = std::pow(10, std::floor(std::log10(80 * scale_)));
    const double most = 80 * scale_ / decade;
    const double blocks = decade * (most >= 5 ? 5 : (most >= 2 ? 2 : 1));
    const int length = qRound(blocks / scale_);
    const QString text = tr("%L1 blocks").arg(qRound(blocks));
    const int line = painter.fontMetrics().height();
    const QRect card(6, height() - line - 8, length + painter.fontMetrics().horizontalAdvance(text) + 20,
                     line + 2);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(20, 22, 26, 235));
    painter.drawRoundedRect(card, 4, 4);
    painter.fillRect(card.left() + 6, card.center().y(), length, 2, Qt::white);
    painter.setPen(Qt::white);
    painter.drawText(card.adjusted(0, 0, -6, 0), Qt::AlignRight | Qt::AlignVCenter, text);
}

void MapView::draw_camera(QPainter& painter, const Camera& camera) const {
    painter.translate(point_of({camera.view.x, camera.view.z}));
    painter.rotate(camera.view.yaw);
    painter.setPen(QPen(Qt::black, 1));
    painter.setBrush(Qt::white);
    painter.drawPolygon(QPolygonF({{0, -8}, {6, 6}, {0, 3}, {-6, 6}}));
}

void MapView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), palette().base());
    // Pages are requested only while painting, so a hidden map costs nothing.
    if (MapCache* maps = maps_()) {
        painter.save();
        draw_pages(painter, maps->pages());
        painter.restore();
    }
    painter.setRenderHint(QPainter::Antialiasing);
    draw_marks(painter);
    draw_scale(painter);
    if (camera_) {
        draw_camera(painter, *camera_);
    }
}

void MapView::hideEvent(QHideEvent* /*event*/) {
    if (MapCache* maps = maps_()) {
        maps->pages().request(client_, {});
    }
    images_.clear();
    reset_requests();
}

void MapView::wheelEvent(QWheelEvent* event) {
    wanted_scale_ =
        std::clamp(wanted_scale_ * std::exp2(-event->angleDelta().y() / 240.0), finest_scale, coarsest_scale);
    zoom_point_ = event->position();
    zoom_timer_.start();
}

void MapView::step_zoom() {
    const QPointF fixed = place_at(zoom_point_);
    const double left = std::log2(wanted_scale_ / scale_);
    scale_ *= std::exp2(left * 0.3);
    if (std::abs(left) < 0.01) {
        scale_ = wanted_scale_;
        zoom_timer_.stop();
    }
    centre_on(centre_ + fixed - place_at(zoom_point_));
}

void MapView::mousePressEvent(QMouseEvent* event) {
    dragged_from_ = event->position();
}

void MapView::mouseMoveEvent(QMouseEvent* event) {
    centre_on(centre_ + (std::exchange(dragged_from_, event->position()) - event->position()) * scale_);
}

}  // namespace loam
