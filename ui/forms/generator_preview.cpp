#include "ui/forms/generator_preview.h"

#include <QColor>
#include <QMetaObject>
#include <QPainter>
#include <QPen>
#include <QPolygonF>
#include <QRect>
#include <QRectF>
#include <QSizeF>
#include <QString>

#include "core/gen/generators.h"
#include "core/scene/map_picture.h"
#include "ui/theme.h"

namespace loam {
namespace {

/// A quick first picture has one place for this many pixels each way.
constexpr int first_coarseness = 3;
constexpr int max_blocks_per_pixel = 128;

void draw_scale(QPainter& painter, const QRect& area, int blocks_per_pixel) {
    constexpr int length = 64;
    const QString text = GeneratorPreview::tr("%1 blocks").arg(length * blocks_per_pixel);
    const int height = painter.fontMetrics().height();
    const QRect card(6, area.bottom() - height - 8,
                     length + painter.fontMetrics().horizontalAdvance(text) + 20, height + 2);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(0, 0, 0, 140));
    painter.drawRoundedRect(card, 4, 4);
    painter.fillRect(card.left() + 6, card.center().y(), length, 2, Qt::white);
    painter.setPen(Qt::white);
    painter.drawText(card.adjusted(0, 0, -6, 0), Qt::AlignRight | Qt::AlignVCenter, text);
}

}  // namespace

GeneratorPreview::GeneratorPreview() {
    setMinimumSize(200, 130);
    setToolTip(tr("The generated ground from above. The wheel zooms."));
}

GeneratorPreview::~GeneratorPreview() {
    thread_.waitForDone();
}

void GeneratorPreview::show_ground(const GeneratorSpec& spec, CatalogPtr catalog) {
    if (spec != spec_ || catalog != catalog_) {
        spec_ = spec;
        catalog_ = std::move(catalog);
        outdate();
    }
}

void GeneratorPreview::show_view(const Viewpoint& view) {
    view_ = view;
    if (!QRectF(width() / 4.0, height() / 4.0, width() / 2.0, height() / 2.0)
             .contains(point_of(view.x, view.z))) {
        centre_ = {view.x, view.z};
        outdate();
    }
    update();
}

void GeneratorPreview::outdate() {
    stale_ = true;
    update();
}

QPointF GeneratorPreview::point_of(double x, double z) const {
    return QRectF(rect()).center() + (QPointF(x, z) - centre_) / blocks_per_pixel_;
}

void GeneratorPreview::start_drawing(int coarseness) {
    stale_ = false;
    drawing_ = true;
    const SurveyArea area{qRound(centre_.x()) - width() * blocks_per_pixel_ / 2,
                          qRound(centre_.y()) - height() * blocks_per_pixel_ / 2,
                          blocks_per_pixel_ * coarseness, width() / coarseness + 1,
                          height() / coarseness + 1};
    thread_.start([this, area, coarseness, spec = spec_, catalog = catalog_] {
        BlockTable blocks(catalog);
        const GroundPtr ground = make_ground(spec, blocks);
        const QImage picture = to_qimage(draw_map(*ground->generator, blocks, area));
        QMetaObject::invokeMethod(this, [this, area, coarseness, picture] {
            picture_ = picture;
            pictured_ = area;
            drawing_ = false;
            if (!stale_ && coarseness > 1) {
                start_drawing(1);
            }
            update();
        });
    });
}

void GeneratorPreview::paintEvent(QPaintEvent* /*event*/) {
    // Starting here means that a hidden preview costs nothing.
    if (stale_ && !drawing_ && catalog_) {
        start_drawing(first_coarseness);
    }
    QPainter painter(this);
    painter.setRenderHints(QPainter::SmoothPixmapTransform | QPainter::Antialiasing);
    painter.fillRect(rect(), palette().base());
    painter.drawImage(QRectF(point_of(pictured_.x, pictured_.z),
                             QSizeF(picture_.size()) * pictured_.step / blocks_per_pixel_),
                      picture_);
    draw_scale(painter, rect(), blocks_per_pixel_);
    if (view_) {
        painter.translate(point_of(view_->x, view_->z));
        painter.rotate(view_->yaw);
        painter.setPen(QPen(Qt::black, 1));
        painter.setBrush(Qt::white);
        painter.drawPolygon(QPolygonF({{0, -8}, {6, 6}, {0, 3}, {-6, 6}}));
    }
}

void GeneratorPreview::resizeEvent(QResizeEvent* /*event*/) {
    outdate();
}

void GeneratorPreview::wheelEvent(QWheelEvent* event) {
    if (const int turn = event->angleDelta().y(); turn != 0) {
        blocks_per_pixel_ =
            std::clamp(turn > 0 ? blocks_per_pixel_ / 2 : blocks_per_pixel_ * 2, 1, max_blocks_per_pixel);
        centre_ = view_ ? QPointF(view_->x, view_->z) : centre_;
        outdate();
    }
}

}  // namespace loam
