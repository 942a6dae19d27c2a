#include "ui/viewport/viewport.h"

#include <QKeyEvent>
#include <glm/glm.hpp>

#include "core/scene/navigation.h"
#include "core/scene/opening_view.h"

namespace loam {
namespace {

/// How far the mouse reaches, in blocks.
constexpr double pointer_reach = 4096;
constexpr double plane_reach = 512;

}  // namespace

Viewport::Viewport(Workspace& workspace, Toolbox& toolbox)
    : WorldView(workspace),
      toolbox_(toolbox),
      navigator_(*this, steered_camera(), [this](QPointF point) { return anchor_at(point); }) {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setMinimumSize(320, 200);
    connect(&navigator_, &Navigator::moved, this, &Viewport::note_camera_moved);
    connect(&navigator_, &Navigator::speed_changed, this, [&workspace](double speed) {
        Q_EMIT workspace.remarked(tr("Flying at %1 blocks a second").arg(qRound(speed)));
    });
    connect(this, &WorldView::camera_moved, this, &Viewport::refresh_hover);
    connect(&workspace, &Workspace::streamed, this, &Viewport::refresh_hover);
    connect(&toolbox, &Toolbox::tool_changed, this, &Viewport::refresh_hover);
    connect(&toolbox, &Toolbox::selection_changed, this, &Viewport::refresh_hover);
    connect(&workspace, &Workspace::ground_changed, this, &Viewport::stay_above_ground);
}

void Viewport::stay_above_ground(const Generator& before) {
    set_view(lifted_view(camera().view, before, *workspace().world().ground()->generator));
}

Pointer Viewport::pointer_at(QPointF point) const {
    const World& world = workspace().world();
    Pointer pointer{.ray = camera().ray_through({2 * point.x() / width() - 1, 1 - 2 * point.y() / height()}),
                    .modifiers = modifiers_};
    pointer.hit = raycast(workspace().streamer().columns(), world.blocks(), pointer.ray, pointer_reach);
    if (!pointer.hit && world.ground()->generator->is_empty()) {
        pointer.hit = hit_building_plane(pointer.ray, plane_reach);
    }
    return pointer;
}

Vector Viewport::anchor_at(QPointF point) {
    const Pointer pointer = pointer_at(point);
    if (pointer.hit) {
        anchor_distance_ = pointer.hit->distance;
    }
    return pointer.ray.at(anchor_distance_);
}

void Viewport::pick_once(const QString& hint, std::function<void(const Pointer&)> picked) {
    picked_ = std::move(picked);
    setCursor(Qt::CrossCursor);
    Q_EMIT workspace().remarked(hint);
}

void Viewport::frame_box(const Box& box) {
    // From the side that the camera is on, and from above, so that the ground does not hide it.
    constexpr double least_downward = -25;
    Camera framing = camera();
    framing.view.pitch = std::min(framing.view.pitch, least_downward);
    frame(framing, box);
    anchor_distance_ = glm::distance(framing.position(), centre_of(box));
    set_view(framing.view);
}

void Viewport::refresh_hover() {
    Overlay overlay;
    if (const Box& selection = toolbox_.selection(); !selection.empty()) {
        outline(overlay, selection, {110, 200, 255});
    }
    hovered_.reset();
    if (mouse_ && !navigator_.is_active()) {
        const Pointer pointer = pointer_at(*mouse_);
        hovered_ = pointer.hit;
        toolbox_.tool_for(modifiers_).preview(pointer, overlay);
    }
    set_overlay(std::move(overlay));
    Q_EMIT hover_changed();
}

bool Viewport::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && navigator_.is_flying()) {
        event->accept();
        return true;
    }
    if (event->type() == QEvent::KeyPress || event->type() == QEvent::KeyRelease) {
        const auto& key = *static_cast<QKeyEvent*>(event);
        if (navigator_.key(key)) {
            return true;
        }
        modifiers_ = key.modifiers();
        refresh_hover();
    }
    return WorldView::event(event);
}

void Viewport::mousePressEvent(QMouseEvent* event) {
    mouse_ = event->position();
    modifiers_ = event->modifiers();
    if (!navigator_.press(*event) && event->button() == Qt::LeftButton) {
        const Pointer pointer = pointer_at(event->position());
        if (const auto picked = std::exchange(picked_, {}); !picked) {
            pressed_ = &toolbox_.tool_for(modifiers_);
            pressed_->press(pointer);
        } else if (pointer.hit) {
            picked(pointer);
        }
        unsetCursor();
    }
    refresh_hover();
}

void Viewport::mouseMoveEvent(QMouseEvent* event) {
    mouse_ = event->position();
    modifiers_ = event->modifiers();
    if (!navigator_.move(*event)) {
        if (pressed_ != nullptr) {
            pressed_->drag(pointer_at(event->position()));
        }
        refresh_hover();
    }
}

void Viewport::mouseReleaseEvent(QMouseEvent* event) {
    navigator_.release(*event);
    if (event->button() == Qt::LeftButton) {
        pressed_ = nullptr;
    }
    refresh_hover();
}

void Viewport::wheelEvent(QWheelEvent* event) {
    navigator_.wheel(*event);
}

void Viewport::leaveEvent(QEvent* /*event*/) {
    mouse_.reset();
    refresh_hover();
}

void Viewport::focusOutEvent(QFocusEvent* /*event*/) {
    navigator_.stop();
}

}  // namespace loam
