#include <malloc.h>

#include <ctime>
#include <iterator>

#include <fmt/format.h>

#include "app/bench/benchmark.h"
#include "app/bench/reference_views.h"
#include "core/base/memory.h"
#include "core/base/timing.h"
#include "core/edit/document.h"
#include "core/gen/generators.h"
#include "core/scene/shot.h"
#include "core/view/camera.h"
#include "render/common/frame_stats.h"
#include "render/gl/windowless_context.h"
#include "render/offscreen/offscreen_renderer.h"
#include "render/settings/presets.h"

namespace loam {
namespace {

Settings streaming_settings() {
    Settings settings = preset_settings("fast");
    settings.set("view_distance", "512");
    return settings;
}

/// Returns the calling thread's CPU time, which excludes waits for a core or a lock.
double thread_milliseconds() {
    timespec time{};
    ::clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_nsec) / 1e6;
}

Figures measure_start_at(const ReferenceView& view, const std::string& prefix) {
    reset_peak_memory();
    const Stopwatch clock;
    const WindowlessContext context;
    const Document document(make_spec(view.generator, "1"));
    OffscreenRenderer offscreen(document.world(), bench_resolution, streaming_settings());
    Camera camera = offscreen.default_camera();
    camera.view = view.view;
    while (offscreen.draw_once(offscreen.stream(camera)).triangles == 0) {
    }
    const double first_ms = clock.milliseconds();
    Progress progress;
    const FrameStats stats = offscreen.draw(offscreen.load(camera, progress));
    return {{prefix + "first_picture_ms", first_ms},
            {prefix + "complete_picture_ms", clock.milliseconds()},
            {prefix + "sections", static_cast<double>(stats.sections_loaded)},
            {prefix + "light_mb", static_cast<double>(stats.light_bytes >> 20)},
            {prefix + "quads_mb", static_cast<double>(stats.quad_bytes >> 20)},
            {prefix + "voxels_mb", static_cast<double>(offscreen.streamer().status().voxel_bytes >> 20)},
            {prefix + "peak_mb", peak_megabytes()}};
}

Figures measure_start() {
    Figures figures = measure_start_at(reference_views.front(), "");
    std::ranges::move(measure_start_at(reference_views.back(), "city_"), std::back_inserter(figures));
    return figures;
}

/// A straight flight, as fast as the ground loads. It polls every 2 ms and draws few frames, which leaves the
/// cores to streaming.
class Flight {
public:
    Flight() {
        camera_.view = {0, 150, -1330, 90, -10};
        Progress progress;
        offscreen_.load(camera_, progress);
    }

    void fly_until(const std::function<bool()>& is_done) {
        constexpr int step = 16;
        constexpr int steps_per_picture = 20;
        constexpr int max_unfinished = 20;
        reset_peak_memory();
        for (int count = 1; !is_done(); ++count, camera_.view.x += step) {
            Shot shot;
            do {
                const double before = thread_milliseconds();
                const Stopwatch streaming;
                shot = offscreen_.stream(camera_);
                poll_ms.push_back(streaming.milliseconds());
                poll_cpu_ms.push_back(thread_milliseconds() - before);
                std::this_thread::sleep_for(std::chrono::milliseconds(2));
            } while (offscreen_.streamer().status().unfinished > max_unfinished);
            if (count % steps_per_picture == 0) {
                terrain_mb = std::max(terrain_mb, draw_and_weigh_terrain(shot));
            }
        }
    }

    /// The megabytes of heap that are in use for anything but the loaded terrain. A software renderer's
    /// buffers and textures are on the heap too.
    [[nodiscard]] double other_heap_mb() {
        Progress progress;
        const double terrain = draw_and_weigh_terrain(offscreen_.load(camera_, progress));
        const struct mallinfo2 heap = ::mallinfo2();
        return static_cast<double>((heap.uordblks + heap.hblkhd) >> 20) - terrain;
    }

    [[nodiscard]] double distance() const { return camera_.view.x; }

    std::vector<double> poll_ms;
    std::vector<double> poll_cpu_ms;
    /// The most that the loaded voxels, quads and light have taken.
    double terrain_mb = 0;

private:
    double draw_and_weigh_terrain(const Shot& shot) {
        const FrameStats stats = offscreen_.draw_once(shot);
        return static_cast<double>(
            (stats.light_bytes + stats.quad_bytes + offscreen_.streamer().status().voxel_bytes) >> 20);
    }

    WindowlessContext context_;
    Document document_{make_spec("overworld", "1")};
    OffscreenRenderer offscreen_{document_.world(), bench_resolution, streaming_settings()};
    Camera camera_ = offscreen_.default_camera();
};

Figures measure_flight() {
    constexpr int length = 20'000;
    constexpr int part = length / 4;
    Flight flight;
    Figures figures;
    const Stopwatch clock;
    for (int goal = part; goal <= length; goal += part) {
        flight.fly_until([&] { return flight.distance() >= goal; });
        figures.push_back({fmt::format("peak_to_{}_mb", goal), peak_megabytes()});
        figures.push_back({fmt::format("terrain_to_{}_mb", goal), std::exchange(flight.terrain_mb, 0)});
    }
    figures.insert(figures.end(), {{"blocks_per_second", length / clock.seconds()},
                                   {"streaming_median_ms", median(flight.poll_ms)},
                                   {"streaming_99th_percentile_ms", percentile(flight.poll_ms, 99)},
                                   {"streaming_cpu_99th_percentile_ms", percentile(flight.poll_cpu_ms, 99)}});
    return figures;
}

Figures measure_long_flight() {
    Flight flight;
    Figures figures;
    const Stopwatch clock;
    for (int minute = 1; minute <= 10; ++minute) {
        flight.fly_until([&] { return clock.seconds() >= 60 * minute; });
        figures.push_back({fmt::format("minute_{}_peak_mb", minute), peak_megabytes()});
        figures.push_back({fmt::format("minute_{}_terrain_mb", minute), std::exchange(flight.terrain_mb, 0)});
        figures.push_back({fmt::format("minute_{}_other_heap_mb", minute), flight.other_heap_mb()});
        flight.poll_ms.clear();
        flight.poll_cpu_ms.clear();
    }
    figures.push_back({"blocks", flight.distance()});
    return figures;
}

}  // namespace

Benchmark start_benchmark() {
    return {"start", "from nothing to the first and to a complete picture, to a distance of 512",
            measure_start};
}

Benchmark flight_benchmark() {
    return {"flight", "fly 20,000 blocks as fast as they load, to a distance of 512", measure_flight};
}

Benchmark long_flight_benchmark() {
    return {"long_flight", "the same for ten minutes, with the memory of each minute", measure_long_flight,
            true};
}

}  // namespace loam
