#include "ui/viewport/world_view.h"

#include <cmath>

#include <fmt/format.h>
#include <QGuiApplication>
#include <QLabel>
#include <QMetaObject>
#include <QOpenGLContext>
#include <QSize>
#include <QSurfaceFormat>
#include <QVBoxLayout>
#include <QWidget>

#include "core/base/log.h"
#include "core/scene/bookmarks.h"
#include "render/gl/driver.h"
#include "render/gl/errors.h"
#include "render/gl/windowless_context.h"
#include "render/offscreen/calibrate.h"
#include "render/renderer/world_renderer.h"
#include "render/settings/settings.h"
#include "ui/common/observe.h"
#include "ui/common/text.h"

namespace loam {
namespace {

/// While the camera rests, ground that is still arriving is shown after twice the time of a frame, within
/// these limits, so that drawing does not take the cores from loading.
constexpr int loading_frame_ms = 50;
constexpr int max_loading_frame_ms = 400;
/// The polling interval while the far terrain is incomplete, since feedback readback signals nothing.
constexpr int far_poll_ms = 8;
constexpr int save_view_ms = 1000;
/// The camera is at rest when it has not moved for this long after a frame.
constexpr int rest_ms = 150;
/// The interval of frames that are drawn only for animation, in the foreground and in the background.
constexpr int animation_ms = 4;
constexpr int background_animation_ms = 250;
/// The animation clock wraps after this many seconds, before floats lose precision.
constexpr double animation_period = 8192;

}  // namespace

/// Everything whose lifetime is that of the OpenGL context.
struct WorldView::Graphics {
    Graphics(bool debug, std::shared_ptr<const Document> drawn)
        : debug_output(debug ? std::make_unique<gl::DebugOutput>() : nullptr),
          document(std::move(drawn)),
          renderer(document->world().blocks()) {}

    gl::Driver driver = gl::Driver::current();
    std::unique_ptr<gl::DebugOutput> debug_output;
    /// Keeps alive the block table that the renderer refers to.
    std::shared_ptr<const Document> document;
    WorldRenderer renderer;
};

WorldView::WorldView(const OpenWorld& world, const ObjectEditor& objects)
    : world_(world), objects_(objects), failure_(new QLabel) {
    failure_->setObjectName("viewport_failure");
    failure_->setTextFormat(Qt::PlainText);
    failure_->setWordWrap(true);
    failure_->setAlignment(Qt::AlignCenter);
    failure_->hide();
    setLayout(new QVBoxLayout);
    layout()->setContentsMargins({});
    layout()->addWidget(failure_);
    calibrator_.setMaxThreadCount(1);

    const auto prepare = [this](QTimer& timer, int milliseconds, void (WorldView::*slot)()) {
        timer.setSingleShot(true);
        timer.setInterval(milliseconds);
        connect(&timer, &QTimer::timeout, this, slot);
    };
    prepare(upload_timer_, 0, &WorldView::take_updates);
    prepare(far_timer_, far_poll_ms, &WorldView::take_far_updates);
    prepare(loading_frame_timer_, loading_frame_ms, &WorldView::redraw);
    prepare(save_view_timer_, save_view_ms, &WorldView::save_view);
    prepare(animation_timer_, animation_ms, &QWidget::update);
    prepare(rest_timer_, rest_ms, &WorldView::come_to_rest);

    connect(&settings_, &ViewSettings::changed, this, [this] {
        // Other settings may need less memory.
        if (!graphics_ && !failure_->isHidden() && isValid()) {
            recovery_.forget_resets();
            makeCurrent();
            make_graphics();
        }
        note_camera_moved();
    });
    connect(&clock_, &DayClock::changed, this, [this] {
        save_view_timer_.start();
        redraw();
    });
    connect(this, &QOpenGLWidget::frameSwapped, this, &WorldView::animate);
    observe(world.replaced, this, [this](const OpenedWorld& opened) { on_world_replaced(opened.view); });
    observe(objects.moved, this, &WorldView::redraw);
    observe(world.catalog_changing, this, [this] {
        makeCurrent();
        with_graphics([](Graphics& graphics) { graphics.renderer.drop_object_meshes(); });
    });
    observe(world.mapped, this, &WorldView::expect_far_updates);
    observe(world.streamed, &upload_timer_, [this] { upload_timer_.start(); });
    connect(this, &QOpenGLWidget::frameSwapped, this, &WorldView::finish_frame);
}

void WorldView::finish_frame() {
    if (const std::optional<Stopwatch> time = std::exchange(frame_time_, std::nullopt)) {
        if (graphics_) {
            graphics_->renderer.note_frame_time(time->milliseconds());
            upload_ms_ = graphics_->renderer.take_upload_ms();
        }
        resolution_.note_frame(drawn_scale_, time->milliseconds(), settings_.values().integer("target_fps"));
        Q_EMIT frame_shown(time->milliseconds());
    }
    if (std::exchange(has_moved_, false)) {
        rest_timer_.start();
    }
    expect_far_updates();
    if (!stats_.complete && !animation_timer_.isActive()) {
        redraw();
    }
    if (wants_calibration_ && graphics_ && !graphics_->renderer.is_calibrated() && stats_.quads > 0 &&
        is_settled()) {
        calibrate();
    }
}

void WorldView::set_timed(bool timed) {
    if (!std::exchange(timed_, timed) && timed) {
        redraw();
    }
}

void WorldView::calibrate_if_needed() {
    wants_calibration_ = true;
}

void WorldView::calibrate() {
    wants_calibration_ = false;
    if (!graphics_) {
        return;
    }
    calibrator_.tryStart([this, driver = graphics_->driver] {
        try {
            const WindowlessContext context({.renderer = driver.renderer});
            QMetaObject::invokeMethod(
                this, [this, calibration = measure_calibration(driver)] { use_calibration(calibration); },
                Qt::QueuedConnection);
        } catch (const std::exception& error) {
            log_warning(fmt::format("The renderer cannot be calibrated: {}", error.what()));
        }
    });
}

void WorldView::use_calibration(const Calibration& calibration) {
    if (graphics_) {
        graphics_->renderer.set_calibration(calibration);
    }
    note_camera_moved();
}

WorldView::~WorldView() {
    calibrator_.waitForDone();
    if (context() != nullptr) {
        context()->disconnect(this);
    }
    release_graphics();
}

void WorldView::set_view(const Viewpoint& view) {
    camera_.view = view;
    note_camera_moved();
}

void WorldView::note_camera_moved() {
    camera_.fov = settings_.values().real("fov");
    if (graphics_) {
        graphics_->renderer.look_from(source(), frozen_.value_or(camera_), settings_.values());
    } else {
        source().look_from(frozen_.value_or(camera_), settings_.values());
    }
    save_view_timer_.start();
    redraw();
    Q_EMIT camera_moved();
}

void WorldView::save_view() {
    save_view_timer_.stop();
    if (!world_.document()->is_read_only()) {
        // A world opens in perspective, where an orthographic camera's place would mean little.
        if (!camera_.is_orthographic()) {
            world_.document()->set_view(camera_.view);
        }
        set_hour(*world_.document(), clock_.hour());
    }
}

void WorldView::freeze_culling(bool frozen) {
    frozen_ = frozen ? std::optional(camera_) : std::nullopt;
    note_camera_moved();
}

void WorldView::come_to_rest() {
    if (drawn_scale_ < 1) {
        redraw();
    }
}

void WorldView::animate() {
    if (stats_.is_animated) {
        animation_timer_.start(QGuiApplication::applicationState() == Qt::ApplicationActive
                                   ? animation_ms
                                   : background_animation_ms);
    }
}

Shot WorldView::shot() const {
    Shot shot =
        source().shot(camera_, settings_for(*world_.document(), settings_.values()), frozen_, overlay_);
    shot.hour = clock_.hour();
    shot.seconds =
        settings_.values().enabled("animation") ? std::fmod(running_.seconds(), animation_period) : 0;

    shot.overlay.lines.insert(shot.overlay.lines.begin(), markers_.lines.begin(), markers_.lines.end());
    shot.overlay.quads.insert(shot.overlay.quads.begin(), markers_.quads.begin(), markers_.quads.end());
    shot.overlay.grid = !world_.has_ground();
    shot.pixel_ratio = devicePixelRatio();

    return shot;
}

void WorldView::set_overlay(Overlay overlay) {
    if (overlay != overlay_) {
        overlay_ = std::move(overlay);
        redraw();
    }
}

void WorldView::set_markers(Overlay markers) {
    if (markers != markers_) {
        markers_ = std::move(markers);
        redraw();
    }
}

bool WorldView::is_settled() const {
    return !needs_drawing_ && drawn_scale_ == 1 && stats_.complete && !upload_timer_.isActive() &&
           world_.streamer().status().settled && (!graphics_ || graphics_->renderer.is_far_settled(source()));
}

std::string WorldView::damage() const {
    return graphics_ ? graphics_->renderer.damage(source()) : source().damage();
}

const StageSelector& WorldView::stages() const {
    static const StageSelector none;
    return graphics_ ? graphics_->renderer.stages() : none;
}

SceneSource WorldView::source() const {
    return {world_.streamer(), world_.maps(), objects_.scene()};
}

void WorldView::redraw() {
    needs_drawing_ = true;
    update();
}

void WorldView::on_world_replaced(const Viewpoint& view) {
    makeCurrent();
    with_graphics([&](Graphics& graphics) {
        graphics.renderer.reset_world(world_.blocks());
        graphics.document = world_.document();
    });
    clock_.set_hour(hour_of(*world_.document()));
    camera_.span = 0;

    set_view(view);
}

void WorldView::take_updates() {
    makeCurrent();
    with_graphics([&](Graphics& graphics) {
        if (graphics.renderer.upload_near(source())) {
            needs_drawing_ = true;
            upload_timer_.start();
        }

        if (world_.streamer().status().settled) {
            graphics.renderer.trim();
            if (needs_drawing_) {
                redraw();
            }
        } else {
            schedule_loading_frame(graphics);
        }
    });
}

void WorldView::schedule_loading_frame(const Graphics& graphics) {
    if (!loading_frame_timer_.isActive()) {
        loading_frame_timer_.start(std::clamp(static_cast<int>(2 * graphics.renderer.last_frame_ms()),
                                              loading_frame_ms, max_loading_frame_ms));
    }
}

void WorldView::expect_far_updates() {
    if (graphics_ && !far_timer_.isActive() && !graphics_->renderer.is_far_settled(source())) {
        far_timer_.start();
    }
}

void WorldView::take_far_updates() {
    makeCurrent();
    with_graphics([&](Graphics& graphics) {
        if (graphics.renderer.upload_far(source(), shot(), settings_.values())) {
            needs_drawing_ = true;
            schedule_loading_frame(graphics);
        }
    });
    if (isVisible()) {
        expect_far_updates();
    }
}

void WorldView::initializeGL() {
    connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, &WorldView::release_graphics);
    if (recovery_.is_repeating()) {
        show_failure(tr("the graphics driver keeps being reset, perhaps because frames take too long."));
    } else {
        make_graphics();
    }
}

void WorldView::make_graphics() {
    failure_->hide();
    try {
        graphics_ =
            std::make_unique<Graphics>(format().testOption(QSurfaceFormat::DebugContext), world_.document());
        settings_.set_driver(graphics_->driver);
        note_camera_moved();
    } catch (const std::exception& error) {
        handle_failure(error);
    }
    world_.streamer().resend();
}

void WorldView::release_graphics() {
    makeCurrent();
    graphics_.reset();
    doneCurrent();
}

void WorldView::resizeGL(int width, int height) {
    camera_.aspect = 1.0 * std::max(width, 1) / std::max(height, 1);
}

void WorldView::paintGL() {
    frame_time_.emplace();
    needs_drawing_ = false;
    loading_frame_timer_.stop();
    with_graphics([&](Graphics& graphics) {
        const QSize pixels = size() * devicePixelRatio();
        graphics.renderer.set_timed(timed_);
        // A single jump, as to a bookmark, is drawn at full resolution.
        const std::pair view(camera_.view, camera_.span);
        has_moved_ = std::exchange(drawn_view_, view) != view;
        const bool is_moving = rest_timer_.isActive() && (has_moved_ || drawn_scale_ < 1);
        drawn_scale_ = is_moving ? resolution_.scale() : 1;
        Shot next = shot();
        next.pixel_ratio *= drawn_scale_;
        graphics.renderer.begin_frame(source(), next, settings_.values());
        stats_ = graphics.renderer.draw(
            next, settings_.values(),
            {defaultFramebufferObject(), {pixels.width(), pixels.height()}, drawn_scale_});
        gl::throw_if_lost();
    });
}

void WorldView::paintEvent(QPaintEvent* event) {
    QOpenGLWidget::paintEvent(event);
    // If Qt notices a reset first, it marks the context as invalid and skips paintGL.
    if (graphics_ && !context()->isValid()) {
        handle_failure(gl::ContextLost());
    }
}

void WorldView::with_graphics(const std::function<void(Graphics&)>& work) {
    try {
        if (graphics_) {
            work(*graphics_);
        }
    } catch (const std::exception& error) {
        handle_failure(error);
    }
}

void WorldView::handle_failure(const std::exception& error) {
    // After a reset, the first sign may be any failure, such as a shader that does not compile.
    const bool lost = dynamic_cast<const gl::ContextLost*>(&error) != nullptr || !context()->isValid() ||
                      gl::is_context_lost();
    graphics_.reset();
    stats_ = {};
    if (lost) {
        log_warning("The graphics driver was reset");
        recovery_.start();
        Q_EMIT context_lost();
    } else {
        show_failure(to_qt(describe(error)));
    }
}

void WorldView::show_failure(const QString& reason) {
    log_warning("The world cannot be drawn: " + from_qt(reason));
    failure_->setText(tr("The world cannot be drawn: %1\n\nYour edits are not affected. Change any setting "
                         "in the Effects panel to try again.")
                          .arg(reason));
    failure_->show();
}

}  // namespace loam
