#include "ui/viewport/navigator.h"

#include <cmath>

#include <QCursor>
#include <QEvent>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QMouseEvent>
#include <QWheelEvent>
#include <QWidget>

#include "core/edit/placing.h"
#include "core/view/navigation.h"
#include "ui/common/observe.h"

namespace loam {
namespace {

constexpr double look_degrees_per_pixel = 0.18;
constexpr double orbit_degrees_per_pixel = 0.3;
constexpr double zoom_per_notch = 0.85;
constexpr double speed_per_notch = 1.3;
constexpr double sprint_factor = 4;
/// In blocks a second.
constexpr double walking_speed = 4.5;
constexpr double running_speed = 9;
constexpr double min_speed = 1;
constexpr double max_speed = 2000;
constexpr int navigation_tick_ms = 4;
/// The longest time step in seconds, so that the camera does not jump after a stall.
constexpr double max_tick = 0.25;

/// Keys are matched by scan code, or by name for events that have none, as from a remote desktop.
struct FlyingKey {
    quint32 scan_code;
    Qt::Key name;
    Vector step;
};

const std::array<FlyingKey, 11> flying_keys{{
    {65, Qt::Key_Space, {0, 1, 0}},
    {25, Qt::Key_W, {0, 0, 1}},
    {39, Qt::Key_S, {0, 0, -1}},
    {38, Qt::Key_A, {-1, 0, 0}},
    {40, Qt::Key_D, {1, 0, 0}},
    {24, Qt::Key_Q, {0, -1, 0}},
    {26, Qt::Key_E, {0, 1, 0}},
    {111, Qt::Key_Up, {0, 0, 1}},
    {116, Qt::Key_Down, {0, 0, -1}},
    {113, Qt::Key_Left, {-1, 0, 0}},
    {114, Qt::Key_Right, {1, 0, 0}},
}};

std::optional<std::size_t> flying_key(const QKeyEvent& event) {
    const auto matches = [&](const FlyingKey& key) {
        return event.nativeScanCode() == 0 ? key.name == event.key()
                                           : key.scan_code == event.nativeScanCode();
    };
    const std::size_t index = std::ranges::find_if(flying_keys, matches) - flying_keys.begin();
    return index < flying_keys.size() ? std::optional(index) : std::nullopt;
}

/// Wayland does not let a program move the pointer, and nothing here depends on it.
bool can_move_pointer() {
    return QGuiApplication::platformName() == "xcb";
}

}  // namespace

Navigator::Navigator(QWidget& view, Camera& camera, const OpenWorld& world, const ObjectEditor& objects,
                     AnchorFinder anchor_at)
    : view_(view), camera_(camera), world_(world), objects_(objects), anchor_at_(std::move(anchor_at)) {
    ticker_.setTimerType(Qt::PreciseTimer);
    ticker_.setInterval(navigation_tick_ms);
    connect(&ticker_, &QTimer::timeout, this, &Navigator::tick);
    observe(world.replaced, this, [this] { set_walking(false); });
    observe(world.generator_changed, this, [this] { controller_.reset(); });
    // The ground under the camera may have been removed while walking.
    observe(world.streamed, this, &Navigator::wake);
    observe(objects.moved, this, &Navigator::wake);
}

void Navigator::set_walking(bool walking) {
    walking_ = walking;
    controller_.reset();
    held_.clear();
    wake();
    Q_EMIT walking_changed(walking);
}

CharacterController& Navigator::controller() {
    return controller_ ? *controller_
                       : controller_.emplace(world_.streamer().columns(), world_.blocks(),
                                             !world_.has_ground(), objects_.scene(), objects_.shapes());
}

void Navigator::wake() {
    if (!ticker_.isActive() && (walking_ || !held_.empty())) {
        since_tick_ = {};
        ticker_.start();
    }
}

bool Navigator::press(const QMouseEvent& event) {
    if (is_active()) {
        return true;
    }
    const bool shift = event.modifiers().testFlag(Qt::ShiftModifier);
    if (event.button() == Qt::RightButton) {
        gesture_ = Gesture::fly;
        sprinting_ = shift;
        view_.setCursor(Qt::BlankCursor);
    } else if (event.button() == Qt::MiddleButton || event.modifiers().testFlag(Qt::AltModifier)) {
        gesture_ = shift ? Gesture::pan : Gesture::orbit;
        anchor_ = anchor_at_(event.position());
        view_.setCursor(Qt::ClosedHandCursor);
    }
    button_ = event.button();
    pressed_at_ = last_at_ = event.position();
    return is_active();
}

bool Navigator::move(const QMouseEvent& event) {
    const QPointF shift = event.position() - std::exchange(last_at_, event.position());
    switch (gesture_) {
    case Gesture::none:
        return false;
    case Gesture::fly:
        // A jump of half the view comes from warping the pointer, and is ignored.
        if (std::abs(shift.x()) < view_.width() * 0.45 && std::abs(shift.y()) < view_.height() * 0.45) {
            turn(camera_, shift.x() * look_degrees_per_pixel, -shift.y() * look_degrees_per_pixel);
        }
        keep_pointer_inside();
        break;
    case Gesture::orbit:
        orbit(camera_, anchor_, shift.x() * orbit_degrees_per_pixel, -shift.y() * orbit_degrees_per_pixel);
        break;
    case Gesture::pan:
        pan(camera_, anchor_, {2 * shift.x() / view_.width(), -2 * shift.y() / view_.height()});
        break;
    }
    Q_EMIT moved();
    return true;
}

void Navigator::keep_pointer_inside() {
    constexpr int margin = 4;
    if (can_move_pointer() &&
        !view_.rect().adjusted(margin, margin, -margin, -margin).contains(last_at_.toPoint())) {
        QCursor::setPos(view_.mapToGlobal(view_.rect().center()));
    }
}

bool Navigator::release(const QMouseEvent& event) {
    const bool was_active = is_active();
    if (was_active && event.button() == button_) {
        if (is_flying() && can_move_pointer()) {
            QCursor::setPos(view_.mapToGlobal(pressed_at_.toPoint()));
        }
        end_gesture();
    }
    return was_active;
}

void Navigator::end_gesture() {
    gesture_ = Gesture::none;
    if (!walking_) {
        held_.clear();
    }
    view_.unsetCursor();
}

void Navigator::stop() {
    end_gesture();
    held_.clear();
}

void Navigator::wheel(const QWheelEvent& event) {
    const double notches = 1.0 * event.angleDelta().y() / int{QWheelEvent::DefaultDeltasPerStep};
    if (is_flying()) {
        speed_ = std::clamp(speed_ * std::pow(speed_per_notch, notches), min_speed, max_speed);
        Q_EMIT speed_changed(speed_);
    } else {
        zoom(camera_, anchor_at_(event.position()), std::pow(zoom_per_notch, notches));
        Q_EMIT moved();
    }
}

bool Navigator::wants(const QKeyEvent& event) const {
    return is_flying() ||
           (walking_ && flying_key(event) && !(event.modifiers() & (Qt::ControlModifier | Qt::AltModifier)));
}

bool Navigator::key(const QKeyEvent& event) {
    const bool pressed = event.type() == QEvent::KeyPress;
    if (event.key() == Qt::Key_Shift) {
        sprinting_ = pressed;
    }
    const std::optional<std::size_t> index = flying_key(event);
    if (index && pressed && wants(event)) {
        held_.insert(*index);
        wake();
    } else if (index && !pressed && !event.isAutoRepeat() && held_.contains(*index)) {
        tick();
        held_.erase(*index);
    }
    return wants(event);
}

void Navigator::tick() {
    const double seconds = std::min(std::exchange(since_tick_, {}).seconds(), max_tick);
    Vector way(0);
    for (const std::size_t index : held_) {
        way += flying_keys[index].step;
    }
    const Vector before = camera_.position();
    if (walking_) {
        const Vector level = camera_.right() * way.x + glm::cross(Vector(0, 1, 0), camera_.right()) * way.z;
        const Vector pace =
            level / std::max(glm::length(level), 1.0) * (sprinting_ ? running_speed : walking_speed);
        camera_.move_to(controller().walk(before, pace + Vector(0, way.y, 0), seconds));
    } else if (way != Vector(0)) {
        fly(camera_, glm::normalize(way) * speed_ * (sprinting_ ? sprint_factor : 1) * seconds);
        if (colliding_) {
            camera_.move_to(controller().slide(before, camera_.position() - before));
        }
    }
    if (held_.empty() && (!walking_ || controller().is_at_rest())) {
        ticker_.stop();
    }
    if (glm::distance(camera_.position(), before) > 1e-7) {
        Q_EMIT moved();
    }
}

}  // namespace loam
