#pragma once

#include <QWidget>

#include "ui/viewport/day_clock.h"

namespace loam {

/// A field and a slider for the time of day, and a button that lets it run at a chosen speed.
class TimeField : public QWidget {
    Q_OBJECT

public:
    explicit TimeField(DayClock& clock);
};

}  // namespace loam
