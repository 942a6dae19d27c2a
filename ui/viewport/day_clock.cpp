#include "ui/viewport/day_clock.h"

#include <cmath>
#include <utility>

namespace loam {

DayClock::DayClock() {
    constexpr int tick_ms = 16;
    ticker_.setInterval(tick_ms);
    connect(&ticker_, &QTimer::timeout, this,
            [this] { set_hour(hour_ + speed_ * std::exchange(since_tick_, {}).seconds()); });
}

void DayClock::set_hour(double hour) {
    hour_ = std::fmod(hour, 24);
    Q_EMIT changed();
}

void DayClock::set_speed(double speed) {
    speed_ = speed;
    since_tick_ = {};
    if (speed > 0) {
        ticker_.start();
    } else {
        ticker_.stop();
    }
}

}  // namespace loam
