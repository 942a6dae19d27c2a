#pragma once

#include <QStatusBar>
#include <QString>
#include <QTimer>

#include "core/editor/game/base_watcher.h"
#include "core/editor/game/nearby_details.h"
#include "core/editor/session/open_world.h"

class QLabel;
class QProgressBar;
class QToolButton;

namespace loam {

class Toolbox;
class Viewport;

/// The tool's hint or a remark, long work with its Cancel button, the block under the mouse, the camera's
/// position, the frame time, the base and the save state.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    StatusBar(const OpenWorld& world, JobQueue& jobs, const Messages& messages, const BaseWatcher& base,
              const NearbyDetails& details, const Toolbox& toolbox, Viewport& viewport);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    /// `widest` reserves room, so that changing figures do not push their neighbours about.
    QLabel* add_field(const QString& id, const QString& tool_tip, const QString& widest);
    void update_hover();
    void update_base();
    void update_frame_time(double milliseconds);
    void update_save_state();
    void update_job();

    const OpenWorld& world_;
    const JobQueue& jobs_;
    const BaseWatcher& base_;
    const NearbyDetails& details_;
    Viewport& viewport_;
    QProgressBar* progress_;
    QToolButton* cancel_;
    QLabel* hover_ = nullptr;
    QLabel* position_ = nullptr;
    QLabel* frame_ = nullptr;
    QLabel* summary_ = nullptr;
    QLabel* game_ = nullptr;
    QLabel* saved_ = nullptr;
    QTimer job_timer_;
};

}  // namespace loam
