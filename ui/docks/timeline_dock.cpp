#include "ui/docks/timeline_dock.h"

#include <QAction>
#include <QDoubleSpinBox>
#include <QHBoxLayout>
#include <QSignalBlocker>
#include <QToolButton>
#include <QVBoxLayout>

#include "core/objects/object.h"
#include "core/objects/object_edit.h"
#include "core/objects/object_scene.h"
#include "ui/common/actions.h"
#include "ui/common/observe.h"
#include "ui/common/theme.h"
#include "ui/files/screenshot.h"
#include "ui/objects/dope_sheet.h"
#include "ui/viewport/world_view.h"
#include "ui/widgets/panel.h"

namespace loam {

TimelineDock::TimelineDock(const OpenWorld& world, ObjectEditor& objects, WorldView& view,
                           Screenshots& screenshots, QAction* key_objects)
    : QDockWidget(tr("Timeline")),
      objects_(objects),
      view_(view),
      sheet_(new DopeSheet(objects)),
      time_(new QDoubleSpinBox),
      play_(make_button("play", tr("Play or pause"), [this] { set_playing(!ticker_.isActive()); })) {
    setObjectName("timeline_dock");
    time_->setObjectName("timeline_seconds");
    time_->setRange(0, Track::max_seconds);
    time_->setDecimals(1);
    time_->setSuffix(tr(" s"));
    time_->setKeyboardTracking(false);
    auto* row = new QHBoxLayout;
    row->setSpacing(1);
    row->addWidget(play_);
    row->addWidget(
        make_button("stop", tr("Stop, and show the objects as they are saved"), [this] { stop(); }));
    row->addWidget(time_);
    row->addSpacing(6);
    const auto add = [&](const ActionInfo& info, const std::function<void()>& triggered) {
        QAction* action = add_action(*this, info, triggered);
        row->addWidget(make_button(action));
        return action;
    };
    row->addWidget(make_button(key_objects));
    add({"key_camera", tr("Key Camera"), {}, "camera"}, [this] { set_keyframe(camera_track); });
    add({"key_hour", tr("Key Sun"), {}, "sun", tr("Key the time of day")},
        [this] { set_keyframe(hour_track); });
    row->addStretch();
    enable_while(
        *add({"export_film", tr("Frames…"), {}, "export", tr("Export the timeline as pictures or a video")},
             [&screenshots] { screenshots.ask_for_film(); }),
        objects.changed, [&objects] { return !objects.scene().tracks().empty(); });
    setWidget(new QWidget);
    QVBoxLayout* column = make_column(widget());
    column->addLayout(row);
    column->addWidget(make_scroller(sheet_));
    widget()->setMinimumHeight(160);

    ticker_.setInterval(16);
    connect(&ticker_, &QTimer::timeout, this, &TimelineDock::tick);
    connect(time_, &QDoubleSpinBox::valueChanged, this, &TimelineDock::go_to);
    connect(sheet_, &DopeSheet::scrubbed, this, &TimelineDock::go_to);
    observe(world.replaced, this, &TimelineDock::stop);
}

void TimelineDock::go_to(double seconds) {
    const QSignalBlocker quiet(time_);
    time_->setValue(seconds);
    sheet_->seek(seconds);
    objects_.seek(seconds);
    const std::map<TrackId, Track>& tracks = objects_.scene().tracks();
    if (tracks.contains(camera_track)) {
        view_.set_view(tracks.at(camera_track).at(seconds).view);
    }
    if (tracks.contains(hour_track)) {
        view_.clock().set_hour(tracks.at(hour_track).at(seconds).hour);
    }
}

void TimelineDock::set_playing(bool playing) {
    play_->setIcon(icon(playing ? "pause" : "play"));
    since_tick_ = {};
    if (playing) {
        if (objects_.playhead() >= objects_.scene().duration()) {
            go_to(0);
        }
        ticker_.start();
    } else {
        ticker_.stop();
    }
}

void TimelineDock::tick() {
    const double end = objects_.scene().duration();
    go_to(std::min(objects_.playhead() + std::exchange(since_tick_, {}).seconds(), end));
    if (objects_.playhead() >= end) {
        set_playing(false);
    }
}

void TimelineDock::stop() {
    set_playing(false);

    const QSignalBlocker quiet(time_);
    time_->setValue(0);
    sheet_->seek(0);
    objects_.rewind();
}

void TimelineDock::set_keyframe(TrackId track) {
    objects_.set_keyframe(track, {.view = view_.camera().view, .hour = view_.clock().hour()});
}

}  // namespace loam
