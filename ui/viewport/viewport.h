#pragma once

#include <QEvent>
#include <QFocusEvent>
#include <QMouseEvent>
#include <QWheelEvent>

#include "ui/tools/toolbox.h"
#include "ui/viewport/navigator.h"
#include "ui/viewport/world_view.h"

namespace loam {

/// A WorldView that hands the mouse and keys to a Navigator first, and otherwise to the chosen tool.
class Viewport : public WorldView {
    Q_OBJECT

public:
    Viewport(Workspace& workspace, Toolbox& toolbox);

    /// What lies under a point of the view.
    [[nodiscard]] Pointer pointer_at(QPointF point) const;
    /// What the mouse is over.
    [[nodiscard]] const std::optional<Hit>& hovered() const { return hovered_; }

    /// Gives the next click on a block to `picked`, in place of a tool.
    void pick_once(const QString& hint, std::function<void(const Pointer&)> picked);
    /// Moves the camera back until it shows all of `box`.
    void frame_box(const Box& box);

Q_SIGNALS:
    void hover_changed();

protected:
    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    [[nodiscard]] Vector anchor_at(QPointF point);
    void refresh_hover();
    void stay_above_ground(const Generator& before);

    Toolbox& toolbox_;
    Navigator navigator_;
    std::function<void(const Pointer&)> picked_;
    /// The tool that has the left button.
    Tool* pressed_ = nullptr;
    std::optional<QPointF> mouse_;
    Qt::KeyboardModifiers modifiers_;
    std::optional<Hit> hovered_;
    /// How far away the last anchor was, for when the mouse is over the sky.
    double anchor_distance_ = 64;
};

}  // namespace loam
