#include "ui/forms/time_field.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QSignalBlocker>
#include <QSlider>
#include <QTime>
#include <QVBoxLayout>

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
    auto* typed = new QLineEdit;
    typed->setObjectName("typed_time");
    typed->setAlignment(Qt::AlignCenter);
    typed->setFixedWidth(typed->fontMetrics().horizontalAdvance("_00:00_") + 8);
    typed->setToolTip(tr("The time of day, such as 7:45 or 18"));
    auto* label = new QLabel(tr("Time"));
    label->setBuddy(typed);
    auto* speed = new QComboBox;
    speed->setToolTip(tr("How long a day takes"));
    for (const int seconds : {10, 30, 120, 600, 1200}) {
        speed->addItem(seconds < 60 ? tr("%1 s/day").arg(seconds) : tr("%1 min/day").arg(seconds / 60),
                       24.0 / seconds);
    }
    speed->setCurrentIndex(2);
    QToolButton* play = make_button("play", tr("Let the day pass"), [] {});
    play->setCheckable(true);
    auto* row = new QHBoxLayout;
    row->addWidget(label);
    row->addWidget(typed);
    row->addStretch();
    row->addWidget(play);
    row->addWidget(speed);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(row);
    column->addWidget(slider);

    const auto set_speed = [&clock, play, speed] {
        clock.set_speed(play->isChecked() ? speed->currentData().toDouble() : 0);
    };
    connect(play, &QToolButton::toggled, this, set_speed);
    connect(speed, &QComboBox::currentIndexChanged, this, set_speed);
    connect(slider, &QSlider::valueChanged, this, [&clock](int minutes) { clock.set_hour(minutes / 60.0); });
    const auto follow = [&clock, slider, typed] {
        const QSignalBlocker quiet(slider);
        slider->setValue(qRound(clock.hour() * 60));
        if (!typed->isModified()) {
            typed->setText(to_qt(format_time_of_day(clock.hour())));
        }
    };
    // Anything but a time gives way to the present one again.
    connect(typed, &QLineEdit::editingFinished, this, [&clock, typed, follow] {
        const QString text = typed->text().trimmed().replace('.', ':');
        const QTime time = QTime::fromString(text, text.contains(':') ? "H:mm" : "H");
        const bool is_new = typed->isModified() && time.isValid();
        typed->setModified(false);
        if (is_new) {
            clock.set_hour(time.hour() + time.minute() / 60.0);
        }
        follow();
    });
    connect(&clock, &DayClock::changed, this, follow);
    follow();
}

}  // namespace loam
