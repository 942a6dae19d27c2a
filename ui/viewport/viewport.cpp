#include "ui/viewport/viewport.h"

#include <QKeyEvent>
#include <QLineF>
#include <QTimer>
#include <glm/glm.hpp>

#include "core/scene/opening_view.h"
#include "core/view/navigation.h"
#include "ui/common/observe.h"
#include "ui/common/text.h"
#include "ui/viewport/readout.h"

namespace loam {
namespace {

/// How far the mouse reaches, in blocks.
constexpr double pointer_reach = 4096;
constexpr double plane_reach = 512;

/// Remarks show in the view as well as in the status bar, where someone who is aiming misses them.
void add_readouts(QWidget& view, Messages& messages) {
    constexpr int remark_ms = 4000;
    auto* figures = new Readout(view, Qt::TopEdge);
    observe(messages.measured, figures,
            [figures](const std::string& text) { figures->set_text(to_qt(text)); });
    auto* remark = new Readout(view, Qt::BottomEdge);
    auto* timer = new QTimer(remark);
    timer->setSingleShot(true);
    QObject::connect(timer, &QTimer::timeout, remark, &QWidget::hide);
    observe(messages.remarked, remark, [remark, timer](const std::string& text) {
        remark->set_text(to_qt(text));
        timer->start(int{remark_ms});
    });
}

}  // namespace

Viewport::Viewport(const OpenWorld& world, const ObjectEditor& objects, Messages& messages, Toolbox& toolbox)
    : WorldView(world, objects),
      messages_(messages),
      toolbox_(toolbox),
      navigator_(*this, mutable_camera(), world, objects,
                 [this](QPointF point) { return anchor_at(point); }) {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setMinimumSize(320, 200);
    connect(&navigator_, &Navigator::moved, this, &Viewport::note_camera_moved);
    connect(&navigator_, &Navigator::speed_changed, this, [&messages](double speed) {
        messages.remarked.emit(from_qt(tr("Flying at %1 blocks a second").arg(qRound(speed))));
    });
    connect(this, &WorldView::context_lost, this, [&messages] {
        messages.remarked.emit(from_qt(tr("The graphics driver was reset. Your edits are not affected.")));
    });
    connect(this, &WorldView::camera_moved, this, &Viewport::refresh_hover);
    observe(world.streamed, this, &Viewport::refresh_hover);
    connect(&toolbox, &Toolbox::overlay_changed, this, &Viewport::refresh_hover);
    connect(&toolbox, &Toolbox::tool_changed, this, [this] {
        end_press();
        setFocus();
    });
    add_readouts(*this, messages);
    connect(&navigator_, &Navigator::walking_changed, this, [this, &messages](bool walking) {
        if (walking) {
            look_in_perspective();
            setFocus();
            messages.remarked.emit(
                from_qt(tr("W, A, S and D walk, Space jumps, and the right button looks around.")));
        }
    });
    observe(world.replaced, this, [this] { end_press(); });
    observe(world.generator_changed, this, &Viewport::stay_above_ground);
}

void Viewport::stay_above_ground(const Generator& before) {
    // Sampling a base would wait on the disk.
    if (open_world().base() == nullptr) {
        set_view(lifted_view(camera().view, before, *open_world().world().ground()->generator));
    }
}

Pointer Viewport::pointer_at(QPointF point, bool hits_plants) const {
    const World& world = open_world().world();
    Pointer pointer{.ray = camera().ray_through({2 * point.x() / width() - 1, 1 - 2 * point.y() / height()}),
                    .modifiers = modifiers_,
                    .camera = camera(),
                    .pixels = 1.0 * height()};
    pointer.hit = raycast(pressed_on_ ? pressed_on_ : open_world().streamer().columns(), world.blocks(),
                          pointer.ray, pointer_reach, hits_plants);
    if (!pointer.hit && world.ground()->generator->is_empty()) {
        pointer.hit = hit_building_plane(pointer.ray, plane_reach);
    }
    return pointer;
}

Vector Viewport::anchor_at(QPointF point) {
    const Pointer pointer = pointer_at(point);
    const auto object = object_scene().pick(pointer.ray);
    if (object && (!pointer.hit || object->second < pointer.hit->distance)) {
        anchor_distance_ = object->second;
    } else if (pointer.hit) {
        anchor_distance_ = pointer.hit->distance;
    }
    return pointer.ray.at(anchor_distance_);
}

void Viewport::pick_once(const QString& hint, std::function<void(const Pointer&)> picked) {
    picked_ = std::move(picked);
    setCursor(Qt::CrossCursor);
    messages_.remarked.emit(from_qt(hint));
}

void Viewport::look_orthographic(double yaw, double pitch) {
    navigator_.set_walking(false);
    const Box selected = toolbox_.focus_box();
    const Vector target = selected.empty() ? middle() : centre_of(selected);
    anchor_distance_ = glm::distance(camera().position(), target);
    loam::look_orthographic(mutable_camera(), target, yaw, pitch);
    note_camera_moved();
}

void Viewport::look_in_perspective() {
    loam::look_in_perspective(mutable_camera(), middle());
    note_camera_moved();
}

void Viewport::frame_box(const Box& box) {
    navigator_.set_walking(false);
    // From the side that the camera is on, and from above, so that the ground does not hide it.
    constexpr double least_downward = -25;
    Camera& framing = mutable_camera();
    if (!framing.is_orthographic()) {
        framing.view.pitch = std::min(framing.view.pitch, least_downward);
    }
    frame(framing, box);
    anchor_distance_ = glm::distance(framing.position(), centre_of(box));
    note_camera_moved();
}

void Viewport::refresh_hover() {
    // This guards against recursion: a tool's `hover` may signal that its overlay has changed.
    if (std::exchange(refreshing_, true)) {
        return;
    }
    const bool points = mouse_ && !navigator_.is_active();
    Pointer pointer = tool_pointer(mouse_.value_or(QPointF(-width(), -height())));
    pointer.hit = points ? pointer.hit : std::nullopt;
    if (points && pressed_ == nullptr && !picked_) {
        active_tool().hover(pointer);
    }
    hovered_ = pointer.hit;
    set_overlay(toolbox_.overlay(picked_ ? toolbox_.find(ToolId::pick) : active_tool(), pointer));
    refreshing_ = false;
    Q_EMIT hover_changed();
}

void Viewport::escape() {
    if (std::exchange(picked_, {})) {
        unsetCursor();
    } else {
        toolbox_.escape(active_tool());
    }
    end_press();
}

bool Viewport::take_key(const QKeyEvent& event) {
    const bool pressed = event.type() == QEvent::KeyPress;
    if (pressed && event.key() == Qt::Key_Escape) {
        escape();
        return true;
    }
    return (pressed && !navigator_.is_flying() && toolbox_.chosen().key(event, camera())) ||
           navigator_.key(event);
}

bool Viewport::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride) {
        if (const auto& key = *static_cast<QKeyEvent*>(event);
            pressed_ != nullptr || navigator_.wants(key) || toolbox_.chosen().wants(key)) {
            event->accept();
            return true;
        }
    }
    if (event->type() == QEvent::KeyPress || event->type() == QEvent::KeyRelease) {
        const auto& key = *static_cast<QKeyEvent*>(event);
        const bool taken = take_key(key);
        modifiers_ = key.modifiers();
        refresh_hover();
        if (taken) {
            return true;
        }
    }
    return WorldView::event(event);
}

void Viewport::mousePressEvent(QMouseEvent* event) {
    mouse_ = event->position();
    modifiers_ = event->modifiers();
    if (!navigator_.press(*event) && event->button() == Qt::LeftButton) {
        const Pointer pointer = tool_pointer(event->position());
        if (const auto picked = std::exchange(picked_, {}); !picked) {
            Tool& tool = toolbox_.tool_for(modifiers_);
            tool.hover(pointer);
            pressed_ = &tool;
            pressed_on_ = open_world().streamer().snapshot();
            dragged_to_ = event->position();
            dragging_ = false;
            tool.press(pointer);
        } else if (pointer.hit) {
            picked(pointer);
        }
        unsetCursor();
    }
    refresh_hover();
}

void Viewport::drag_to(QPointF point) {
    constexpr double step_pixels = 4;
    const double length = QLineF(dragged_to_, point).length();
    dragging_ = dragging_ || length >= step_pixels;
    if (!dragging_) {
        return;
    }
    const QPointF from = std::exchange(dragged_to_, point);
    const int steps = pressed_->info().interpolates_drag ? qCeil(length / step_pixels) : 1;
    for (int step = 1; step <= steps && pressed_ != nullptr; ++step) {
        pressed_->drag(tool_pointer(from + (point - from) * step / steps));
    }
}

void Viewport::end_press() {
    pressed_ = nullptr;
    pressed_on_ = {};
}

void Viewport::mouseMoveEvent(QMouseEvent* event) {
    mouse_ = event->position();
    modifiers_ = event->modifiers();
    if (!navigator_.move(*event)) {
        if (pressed_ != nullptr) {
            drag_to(event->position());
        }
        refresh_hover();
    }
}

void Viewport::mouseReleaseEvent(QMouseEvent* event) {
    navigator_.release(*event);
    if (event->button() == Qt::LeftButton && pressed_ != nullptr) {
        pressed_->release(tool_pointer(event->position()));
        end_press();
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
    // A dialog that opens during a drag swallows the release event.
    if (pressed_ != nullptr) {
        pressed_->release(tool_pointer(dragged_to_));
        end_press();
    }
}

}  // namespace loam
