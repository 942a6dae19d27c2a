#include "ui/viewport/navigator.h"

#include <QGuiApplication>
#include <QKeyEvent>
#include <QWidget>

#include "core/scene/navigation.h"

namespace loam {
namespace {

constexpr double look_degrees_per_pixel = 0.18;
constexpr double orbit_degrees_per_pixel = 0.3;
constexpr double zoom_per_notch = 0.85;
constexpr double speed_per_notch = 1.3;
constexpr double hurry_factor = 4;
/// In blocks a second.
constexpr double min_speed = 1;
constexpr double max_speed = 2000;
constexpr int tick_ms = 4;
/// After a stall, the camera goes no further than this many seconds take it.
constexpr double max_tick = 0.25;

/// Keys go by their place on the keyboard. Events that have no place, as from a remote desktop, go by name.
struct FlyingKey {
    quint32 scan_code;
    Qt::Key name;
    Vector step;
};

const std::array<FlyingKey, 10> flying_keys{{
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

/// Wayland does not let a program move the pointer, and nothing here depends on it.
bool can_move_pointer() {
    return QGuiApplication::platformName() == "xcb";
}

}  // namespace

Navigator::Navigator(QWidget& view, Camera& camera, AnchorFinder anchor_at)
    : view_(view), camera_(camera), anchor_at_(std::move(anchor_at)) {
    ticker_.setTimerType(Qt::PreciseTimer);
    ticker_.setInterval(tick_ms);
    connect(&ticker_, &QTimer::timeout, this, &Navigator::fly_on);
}

bool Navigator::press(const QMouseEvent& event) {
    if (is_active()) {
        return true;
    }
    const bool shift = event.modifiers().testFlag(Qt::ShiftModifier);
    if (event.button() == Qt::RightButton) {
        gesture_ = Gesture::fly;
        hurrying_ = shift;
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
        // A leap of half the view is the pointer being put back, not the hand.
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
        stop();
    }
    return was_active;
}

void Navigator::stop() {
    gesture_ = Gesture::none;
    held_.clear();
    ticker_.stop();
    view_.unsetCursor();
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

bool Navigator::key(const QKeyEvent& event) {
    if (!is_flying()) {
        return false;
    }
    const bool pressed = event.type() == QEvent::KeyPress;
    if (event.key() == Qt::Key_Shift) {
        hurrying_ = pressed;
    }
    const auto matches = [&](const FlyingKey& key) {
        return event.nativeScanCode() == 0 ? key.name == event.key()
                                           : key.scan_code == event.nativeScanCode();
    };
    const std::size_t index = std::ranges::find_if(flying_keys, matches) - flying_keys.begin();
    if (index < flying_keys.size() && (pressed || !event.isAutoRepeat())) {
        fly_on();
        if (pressed) {
            held_.insert(index);
            ticker_.start();
        } else {
            held_.erase(index);
        }
    }
    return true;
}

void Navigator::fly_on() {
    const double seconds = std::min(std::exchange(since_tick_, {}).seconds(), max_tick);
    Vector direction(0);
    for (const std::size_t index : held_) {
        direction += flying_keys[index].step;
    }
    if (held_.empty()) {
        ticker_.stop();
    } else if (direction != Vector(0)) {
        fly(camera_, glm::normalize(direction) * speed_ * (hurrying_ ? hurry_factor : 1) * seconds);
        Q_EMIT moved();
    }
}

}  // namespace loam
