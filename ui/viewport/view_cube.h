#pragma once

#include <QPointF>
#include <QWidget>
#include <optional>

#include "core/view/view_cube.h"

class QPainter;
class QToolButton;

namespace loam {

class Viewport;

/// A cube in the corner of the view that turns with the camera. A click looks from a face, an edge or a
/// corner, a drag orbits, and the button below it switches the projection.
class ViewCube : public QWidget {
    Q_OBJECT

public:
    explicit ViewCube(Viewport& viewport);

    /// Where a point of the cube is in this widget.
    [[nodiscard]] QPointF point_of(Vector point) const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void enterEvent(QEnterEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void follow_camera();
    void paint_face(QPainter& painter, const ViewCubeFace& face, const QString& name,
                    const QString& axis) const;
    [[nodiscard]] std::optional<CubePart> part_at(QPointF point) const;
    void set_hovered(std::optional<CubePart> part);
    /// Calls `change(camera, pivot)` on a copy of the camera, and takes the result.
    template <class Change>
    void move_camera(Change change);

    Viewport& viewport_;
    QToolButton* projection_;
    std::optional<CubePart> hovered_;
    /// Where the mouse was last, while the left button is held.
    std::optional<QPointF> held_at_;
    bool dragging_ = false;
    /// Kept until something else moves the camera, so that a series of turns stays about one point.
    std::optional<Vector> pivot_;
};

}  // namespace loam
