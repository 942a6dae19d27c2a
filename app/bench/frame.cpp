#include "app/bench/benchmark.h"
#include "app/bench/sample_ground.h"
#include "app/bench/timing.h"
#include "app/windowless_context.h"
#include "core/scene/opening_view.h"
#include "render/presets.h"
#include "render/settings.h"
#include "render/still.h"

namespace loam {
namespace {

constexpr int runs = 15;

Figures measure() {
    const Document document(sample_spec());
    const WindowlessContext context;
    Still still(document.world(), {1280, 720}, preset_settings("fast"));
    const Viewpoint view = opening_view(still.lens(), document);
    Progress progress;
    const Stopwatch loading;
    const Shot shot = still.load(view, progress);
    const double load_ms = loading.milliseconds();
    const FrameStats stats = still.draw(shot);
    return {{"load_ms", load_ms},
            {"triangles", static_cast<double>(stats.triangles)},
            {"frame_ms", median_milliseconds(runs, [&] { still.draw(shot); })}};
}

}  // namespace

Benchmark frame_benchmark() {
    return {"frame", "load and draw a new world's first view at 1280x720, to a distance of 192", measure};
}

}  // namespace loam
