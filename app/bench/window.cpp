#include <fmt/format.h>
#include <QCoreApplication>
#include <QSettings>
#include <QTimer>

#include "app/bench/benchmark.h"
#include "app/bench/reference_views.h"
#include "app/bench/sample_ground.h"
#include "app/bench/scratch_folder.h"
#include "core/base/timing.h"
#include "core/editor/editor_state.h"
#include "render/settings/presets.h"
#include "ui/common/text.h"
#include "ui/viewport/world_view.h"
#include "ui/window/application.h"
#include "ui/window/opengl_check.h"

namespace loam {
namespace {

/// The editor's view alone in a window, on the benchmarks' overworld.
class BenchWindow {
public:
    explicit BenchWindow(const SettingValues& changes) {
        state_.world.replace(
            {.document = std::make_shared<Document>(sample_spec()), .view = reference_views.front().view});
        Settings settings = preset_settings("fast");
        settings.set("target_fps", "0");
        RenderPreset{.values = changes}.apply_to(settings);
        view_.settings().set(settings);
        view_.setGeometry(0, 0, bench_resolution.x, bench_resolution.y);
        QObject::connect(&view_, &WorldView::frame_shown, &view_, [this] { ++frames_; });
        // Settling announces nothing, so the event loop is woken to look.
        wake_timer_.start(20);
        view_.show();
    }

    void settle_at(const Viewpoint& place) {
        show_frame(place);
        while (!view_.is_settled()) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
    }

    /// Runs the event loop until a frame from `place` is on the screen, and returns the milliseconds that
    /// took.
    double show_frame(const Viewpoint& place) {
        const Stopwatch stopwatch;
        view_.set_view(place);
        for (const int before = frames_; frames_ == before;) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        return stopwatch.milliseconds();
    }

    [[nodiscard]] const WorldView& view() const { return view_; }
    [[nodiscard]] StreamStatus stream_status() const { return state_.world.streamer().status(); }

private:
    void wake() {
        QMetaObject::invokeMethod(
            &view_, [this] { state_.events.run_next(); }, Qt::QueuedConnection);
    }

    EditorState state_{[this] { wake(); }, {}};
    WorldView view_{state_.world, state_.objects};
    QTimer wake_timer_;
    int frames_ = 0;
};

template <Figures (*measure)()>
Figures measure_in_application() {
    const ScratchFolder folder;
    QSettings::setPath(QSettings::NativeFormat, QSettings::UserScope, path_to_qt(folder / "settings"));
    const Application application({.vsync = false});
    std::ignore = require_opengl();
    return measure();
}

/// tests/bench/luanti/run gives Luanti the same views and distances.
Figures measure_still_frames() {
    BenchWindow window({{"far_distance", "0"}, {"plant_distance", "192"}});
    Figures figures;
    for (const ReferenceView& view : std::span(reference_views).first(3)) {
        window.settle_at(view.view);
        std::vector<double> times(200);
        std::ranges::generate(times, [&] { return window.show_frame(view.view); });
        figures.push_back({fmt::format("{}_frame_ms", view.name), median(times)});
    }
    return figures;
}

Figures measure_flying_frames() {
    constexpr double seconds = 20;
    Figures figures;
    for (const auto& [distance, speed] : {std::pair(192, 24), std::pair(512, 24), std::pair(512, 100)}) {
        BenchWindow window({{"view_distance", std::to_string(distance)}});
        Viewpoint place{0, 150, -1330, 90, -10};
        const Stopwatch loading;
        window.settle_at(place);
        const double complete_ms = loading.milliseconds();
        std::vector<double> frames;
        std::vector<double> uploads;
        for (const Stopwatch clock; clock.seconds() < seconds;) {
            place.x = clock.seconds() * speed;
            frames.push_back(window.show_frame(place));
            uploads.push_back(window.view().upload_ms());
        }
        const StreamStatus status = window.stream_status();
        const std::string key = fmt::format("to_{}_at_{}", distance, speed);
        figures.insert(figures.end(),
                       {{key + "_complete_ms", complete_ms},
                        {key + "_frame_ms", median(frames)},
                        {key + "_frame_99th_ms", percentile(frames, 99)},
                        {key + "_streaming_ms", median(uploads)},
                        {key + "_streaming_99th_ms", percentile(uploads, 99)},
                        {key + "_unloaded_percent", 100.0 * static_cast<double>(status.unfinished) /
                                                        static_cast<double>(status.wanted)}});
    }
    return figures;
}

Figures measure_held_frame_rate() {
    Figures figures;
    for (const char* target_fps : {"0", "24"}) {
        BenchWindow window(SettingValues{{"target_fps", target_fps}});
        for (const ReferenceView& view : std::span(reference_views).first(3)) {
            Viewpoint place = view.view;
            window.settle_at(place);
            std::vector<double> times(60);
            std::ranges::generate(times, [&] {
                place.yaw += 0.2;
                return window.show_frame(place);
            });
            const std::string key = fmt::format("{}_at_{}_fps", view.name, target_fps);
            figures.insert(figures.end(), {{key + "_frame_ms", median(times)},
                                           {key + "_scale", window.view().drawn_scale()}});
        }
    }
    return figures;
}

}  // namespace

Benchmark window_turn_benchmark() {
    return {"window_turn", "a frame of a turning camera in that window, without and with dynamic resolution",
            measure_in_application<measure_held_frame_rate>, true};
}

Benchmark window_benchmark() {
    return {"window", "a frame in a window of 1280x720, with plants and no far terrain, to a distance of 192",
            measure_in_application<measure_still_frames>, true};
}

Benchmark window_flight_benchmark() {
    return {"window_flight",
            "each frame of three flights in that window, and the UI thread's streaming time in it",
            measure_in_application<measure_flying_frames>, true};
}

}  // namespace loam
