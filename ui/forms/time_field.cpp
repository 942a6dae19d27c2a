#include "ui/forms/time_field.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QSignalBlocker>
#include <QSlider>

#include "ui/common/text.h"
#include "ui/widgets/panel.h"

namespace loam {

TimeField::TimeField(DayClock& clock) {
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName("time");
    slider->setRange(0, 24 * 60 - 1);
    slider->setSingleStep(5);
    slider->setPageStep(60);
    slider->setToolTip(tr("The time of day"));
    auto* label = new QLabel;
    auto* speed = new QComboBox;
    speed->setToolTip(tr("How long a day takes"));
    for (const int seconds : {10, 30, 120, 600, 1200}) {
        speed->addItem(seconds < 60 ? tr("%1 s/day").arg(seconds) : tr("%1 min/day").arg(seconds / 60),
                       24.0 / seconds);
    }
    speed->setCurrentIndex(2);
    QToolButton* play = make_button("play", tr("Let the day pass"), [] {});
    play->setCheckable(true);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    for (QWidget* part : std::initializer_list<QWidget*>{label, slider, play, speed}) {
        row->addWidget(part);
    }

    const auto set_speed = [&clock, play, speed] {
        clock.set_speed(play->isChecked() ? speed->currentData().toDouble() : 0);
    };
    connect(play, &QToolButton::toggled, this, set_speed);
    connect(speed, &QComboBox::currentIndexChanged, this, set_speed);
    connect(slider, &QSlider::valueChanged, this, [&clock](int minutes) { clock.set_hour(minutes / 60.0); });
    const auto follow = [&clock, slider, label] {
        const QSignalBlocker quiet(slider);
        slider->setValue(qRound(clock.hour() * 60));
        label->setText(to_qt(format_time_of_day(clock.hour())));
    };
    connect(&clock, &DayClock::changed, this, follow);
    follow();
}

}  // namespace loam
