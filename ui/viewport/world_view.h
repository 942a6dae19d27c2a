#pragma once

#include <QOpenGLWidget>
#include <QThreadPool>
#include <QTimer>

#include "core/editor/objects/object_editor.h"
#include "render/common/frame_stats.h"
#include "render/renderer/calibration.h"
#include "render/renderer/dynamic_resolution.h"
#include "render/renderer/scene_source.h"
#include "render/renderer/stage_selector.h"
#include "ui/viewport/context_recovery.h"
#include "ui/viewport/day_clock.h"
#include "ui/viewport/view_settings.h"

class QLabel;

namespace loam {

/// Draws the open world from a camera, and only when something has changed. It handles no input.
class WorldView : public QOpenGLWidget {
    Q_OBJECT

public:
    WorldView(const OpenWorld& world, const ObjectEditor& objects);
    ~WorldView() override;

    [[nodiscard]] const Camera& camera() const { return camera_; }
    void set_view(const Viewpoint& view);
    /// Writes the view to the world now, rather than a moment after the camera has come to rest.
    void save_view();
    void set_overlay(Overlay overlay);
    /// Drawn under the overlay.
    void set_markers(Overlay markers);
    /// While it is frozen, loading and culling stay with the camera as it was.
    void freeze_culling(bool frozen);

    [[nodiscard]] ViewSettings& settings() { return settings_; }
    [[nodiscard]] const ViewSettings& settings() const { return settings_; }
    [[nodiscard]] DayClock& clock() { return clock_; }
    /// What the next frame shows.
    [[nodiscard]] Shot shot() const;

    /// The last frame's statistics, and the time that uploads took before it.
    [[nodiscard]] const FrameStats& frame_stats() const { return stats_; }
    [[nodiscard]] double upload_ms() const { return upload_ms_; }
    /// Below one if the last frame was drawn at a lower resolution, to hold the frame rate.
    [[nodiscard]] double drawn_scale() const { return drawn_scale_; }
    /// Why some edits or objects cannot be shown, or empty.
    [[nodiscard]] std::string damage() const;
    /// Whether frames time their passes.
    void set_timed(bool timed);
    [[nodiscard]] const StageSelector& stages() const;

    /// Measures the renderer in the background: now, or once the view has settled if that was never done.
    void calibrate();
    void calibrate_if_needed();

    /// Whether the picture on the screen is complete and up to date.
    [[nodiscard]] bool is_settled() const;

Q_SIGNALS:
    void camera_moved();
    /// From the start of drawing until the picture was on the screen.
    void frame_shown(double milliseconds);
    /// The GPU was reset, and the view is being rebuilt.
    void context_lost();

protected:
    void initializeGL() override;
    void resizeGL(int width, int height) override;
    void paintGL() override;
    void paintEvent(QPaintEvent* event) override;

    [[nodiscard]] const OpenWorld& open_world() const { return world_; }
    [[nodiscard]] const ObjectScene& object_scene() const { return objects_.scene(); }
    /// Whoever changes the camera through this calls `note_camera_moved` afterwards.
    [[nodiscard]] Camera& mutable_camera() { return camera_; }
    void note_camera_moved();

private:
    struct Graphics;

    [[nodiscard]] SceneSource source() const;
    void redraw();
    void animate();
    void come_to_rest();
    void on_world_replaced(const Viewpoint& view);
    void take_updates();
    void take_far_updates();
    void schedule_loading_frame(const Graphics& graphics);
    void expect_far_updates();
    void finish_frame();
    void use_calibration(const Calibration& calibration);
    void make_graphics();
    void release_graphics();
    /// Runs `work` if there are graphics. If it fails, they are given up.
    void with_graphics(const std::function<void(Graphics&)>& work);
    /// Recovers if the cause was a GPU reset, and otherwise shows the reason.
    void handle_failure(const std::exception& error);
    void show_failure(const QString& reason);

    const OpenWorld& world_;
    const ObjectEditor& objects_;
    ViewSettings settings_;
    DayClock clock_;
    Stopwatch running_;
    Camera camera_;
    std::optional<Camera> frozen_;
    Overlay overlay_;
    Overlay markers_;
    std::unique_ptr<Graphics> graphics_;
    QLabel* failure_;
    ContextRecovery recovery_{*this};

    bool needs_drawing_ = true;
    std::optional<Stopwatch> frame_time_;
    QTimer upload_timer_;
    QTimer far_timer_;
    QTimer loading_frame_timer_;
    QTimer save_view_timer_;
    QTimer animation_timer_;
    /// Runs while the camera counts as moving.
    QTimer rest_timer_;
    DynamicResolution resolution_;
    /// The view and orthographic span of the last frame, and the scale that it was drawn at.
    std::pair<Viewpoint, double> drawn_view_;
    double drawn_scale_ = 1;
    /// Whether the frame that is being drawn has another camera than the one before.
    bool has_moved_ = false;
    FrameStats stats_;
    double upload_ms_ = 0;

    bool timed_ = false;

    bool wants_calibration_ = false;
    QThreadPool calibrator_;
};

}  // namespace loam
