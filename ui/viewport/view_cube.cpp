#include "ui/viewport/view_cube.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QToolButton>
#include <QTransform>
#include <algorithm>
#include <array>
#include <utility>

#include "core/view/navigation.h"
#include "ui/viewport/viewport.h"

namespace loam {
namespace {

/// Half the cube's edge, in pixels, and the side of a square that holds it however it turns.
constexpr double cube_radius = 28;
constexpr int cube_room = 100;
constexpr QPointF cube_centre(cube_room / 2.0, cube_room / 2.0);

}  // namespace

ViewCube::ViewCube(Viewport& viewport)
    : QWidget(&viewport), viewport_(viewport), projection_(new QToolButton(this)) {
    setObjectName("view_cube");
    setMouseTracking(true);
    setAccessibleName(tr("View cube"));
    setToolTip(tr("Click a face, an edge or a corner to look from there. Drag to orbit."));
    projection_->setObjectName("projection");
    projection_->setFocusPolicy(Qt::NoFocus);
    projection_->setToolTip(tr("Switch between perspective and orthographic"));
    projection_->setText(tr("Orthographic"));
    projection_->setAttribute(Qt::WA_NoMousePropagation);
    projection_->ensurePolished();
    projection_->setGeometry(0, cube_room, cube_room, projection_->sizeHint().height());
    setFixedSize(cube_room, projection_->geometry().bottom() + 1);

    connect(projection_, &QToolButton::clicked, this, [this] {
        if (const Camera& camera = viewport_.camera(); camera.is_orthographic()) {
            viewport_.look_in_perspective();
        } else {
            viewport_.look_orthographic(camera.view.yaw, camera.view.pitch);
        }
    });
    connect(&viewport, &WorldView::camera_moved, this, &ViewCube::follow_camera);
    viewport.installEventFilter(this);
    follow_camera();
}

void ViewCube::follow_camera() {
    pivot_.reset();
    projection_->setText(viewport_.camera().is_orthographic() ? tr("Orthographic") : tr("Perspective"));
    update();
}

bool ViewCube::eventFilter(QObject* /*watched*/, QEvent* event) {
    constexpr int margin = 8;
    if (event->type() == QEvent::Resize) {
        move(viewport_.width() - width() - margin, margin / 2);
    }
    return false;
}

QPointF ViewCube::point_of(Vector point) const {
    const glm::dvec2 projected = project_view_cube(viewport_.camera(), point) * cube_radius;
    return cube_centre + QPointF(projected.x, -projected.y);
}

std::optional<CubePart> ViewCube::part_at(QPointF point) const {
    const QPointF offset = (point - cube_centre) / cube_radius;
    return pick_view_cube(viewport_.camera(), {offset.x(), -offset.y()});
}

void ViewCube::paintEvent(QPaintEvent* /*event*/) {
    const std::array names{tr("East"), tr("West"), tr("Top"), tr("Bottom"), tr("South"), tr("North")};
    const std::array axes{"+X", "−X", "+Y", "−Y", "+Z", "−Z"};
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t index = 0; index < names.size(); ++index) {
        if (const ViewCubeFace& face = view_cube_faces()[index]; faces_camera(face, viewport_.camera())) {
            paint_face(painter, face, names[index], axes[index]);
        }
    }
}

void ViewCube::paint_face(QPainter& painter, const ViewCubeFace& face, const QString& name,
                          const QString& axis) const {
    // The face is drawn upright, in pixels from its middle, and sheared into place.
    const QPointF middle = point_of(face.normal);
    const QPointF right = (point_of(face.normal + face.right) - middle) / cube_radius;
    const QPointF down = (point_of(face.normal - face.up) - middle) / cube_radius;
    painter.setTransform(QTransform(right.x(), right.y(), down.x(), down.y(), middle.x(), middle.y()));
    const QRectF square(-cube_radius, -cube_radius, 2 * cube_radius, 2 * cube_radius);

    const double facing = -glm::dot(face.normal, viewport_.camera().forward());
    const double brightness = 0.72 + 0.2 * facing + 0.12 * std::max(face.normal.y, 0.0);
    painter.fillRect(square, QColor::fromHsvF(0.6F, 0.04F, static_cast<float>(std::min(brightness, 1.0))));
    if (const std::optional<CubePatch> patch = hovered_ ? view_cube_patch(face, *hovered_) : std::nullopt) {
        painter.fillRect(QRectF(QPointF(patch->low.x, -patch->high.y) * cube_radius,
                                QPointF(patch->high.x, -patch->low.y) * cube_radius),
                         QColor(0x8fce7a));
    }
    QPen outline(QColor(0x484d56), 1);
    outline.setCosmetic(true);
    outline.setWidthF(devicePixelRatio());
    painter.setPen(outline);
    painter.drawRect(square);

    // Text on a face that is nearly edge on would be a smear.
    constexpr double least_legible = 0.45;
    if (facing > least_legible) {
        // The lettering of the top and the bottom takes the quarter turn that is nearest to upright.
        const double angle = glm::degrees(std::atan2(down.x(), right.x()));
        painter.rotate(face.normal.y == 0 ? 0 : 90 * std::round(angle / 90));
        QFont lettering = font();
        lettering.setPixelSize(11);
        lettering.setBold(true);
        painter.setFont(lettering);
        painter.setPen(QColor(0x22252a));
        painter.drawText(square.translated(0, -5), Qt::AlignCenter, name);
        lettering.setPixelSize(9);
        lettering.setBold(false);
        painter.setFont(lettering);
        painter.drawText(square.translated(0, 8), Qt::AlignCenter, axis);
    }
}

template <class Change>
void ViewCube::move_camera(Change change) {
    viewport_.navigator().set_walking(false);
    const Vector pivot = pivot_ ? *pivot_ : viewport_.middle();
    Camera camera = viewport_.camera();
    change(camera, pivot);
    viewport_.set_view(camera.view);
    pivot_ = pivot;
}

void ViewCube::set_hovered(std::optional<CubePart> part) {
    if (std::exchange(hovered_, part) != part) {
        update();
    }
}

void ViewCube::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        held_at_ = event->position();
        dragging_ = false;
    }
}

void ViewCube::mouseMoveEvent(QMouseEvent* event) {
    constexpr double degrees_per_pixel = 0.8;
    constexpr double least_drag = 4;
    if (!held_at_) {
        set_hovered(part_at(event->position()));
        return;
    }
    const QPointF shift = event->position() - *held_at_;
    dragging_ = dragging_ || shift.manhattanLength() >= least_drag;
    if (dragging_) {
        held_at_ = event->position();
        set_hovered(std::nullopt);
        move_camera([shift](Camera& camera, Vector pivot) {
            orbit(camera, pivot, shift.x() * degrees_per_pixel, -shift.y() * degrees_per_pixel);
        });
    }
}

void ViewCube::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || !std::exchange(held_at_, std::nullopt)) {
        return;
    }
    if (const std::optional<CubePart> part = part_at(event->position()); part && !dragging_) {
        move_camera(
            [chosen = *part](Camera& camera, Vector pivot) { look_from_part(camera, pivot, chosen); });
    }
    set_hovered(part_at(event->position()));
}

void ViewCube::enterEvent(QEnterEvent* /*event*/) {
    // Qt sends a parent no such event, and the tool's preview would stay where the mouse last was.
    QEvent leave(QEvent::Leave);
    QApplication::sendEvent(&viewport_, &leave);
}

void ViewCube::leaveEvent(QEvent* /*event*/) {
    set_hovered(std::nullopt);
}

}  // namespace loam
