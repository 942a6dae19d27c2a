#include <fmt/format.h>
#include <glm/glm.hpp>
#include <nlohmann/json.hpp>

#include "app/cli/shared_options.h"
#include "app/cli/terminal.h"
#include "core/base/text.h"
#include "core/base/timing.h"
#include "core/io/files.h"
#include "core/io/json.h"
#include "core/scene/bookmarks.h"
#include "core/scene/opening_view.h"
#include "render/gl/windowless_context.h"
#include "render/offscreen/film.h"
#include "render/offscreen/offscreen_renderer.h"
#include "render/settings/presets.h"
#include "render/settings/settings.h"

namespace loam {
namespace {

constexpr int timed_frames = 5;

void write_stats(OffscreenRenderer& offscreen, const Shot& shot, double load_ms,
                 const std::filesystem::path& path) {
    FrameStats stats;
    const double frame_ms = median_milliseconds(timed_frames, [&] { stats = offscreen.draw(shot); });
    OutputFile file(path);
    file.write(format_json({{"triangles", stats.triangles},
                            {"far_triangles", stats.far_triangles},
                            {"quads", stats.quads},
                            {"sections_drawn", stats.sections_drawn},
                            {"sections_loaded", stats.sections_loaded},
                            {"load_ms", load_ms},
                            {"frame_ms", frame_ms},
                            {"camera", to_string(shot.camera.view)}}));
    file.commit();
}

void render(const Arguments& arguments) {
    const std::filesystem::path out = is_video(arguments.text("OUT"))
                                          ? std::filesystem::path(arguments.text("OUT"))
                                          : output_path(arguments.text("OUT"), ".png");
    protect_input(arguments.text("FILE"), out, arguments);
    const std::optional<std::filesystem::path> stats =
        arguments.parsed("--stats", [](const std::string& text) { return output_path(text, ".json"); });
    const bool is_film = is_video(out) || arguments.has("--timeline");
    const int frames_per_second = whole_number(arguments, "--fps", 1, 240);
    const std::optional<double> seconds = arguments.parsed("--seconds", parse_seconds);
    if (is_film && (seconds || stats)) {
        throw UsageError("--seconds and --stats are for one picture, not for the whole timeline");
    }
    const glm::ivec2 size = parse_size(arguments.text("--size"));
    const std::optional<Viewpoint> view = arguments.parsed("--camera", parse_viewpoint);
    const std::optional<double> hour = arguments.parsed("--time", parse_time_of_day);
    Settings settings = preset_settings(arguments.text("--preset"));
    const Settings preset = settings;
    for (const std::string& assignment : arguments.all("--set")) {
        settings.assign(assignment);
    }

    const Source source = open_file_argument(arguments, user_catalog(arguments.all("--pack")));
    const WindowlessContext context;
    for (const auto& [key, reason] : limit_settings(settings, gl::Driver::current()).reasons) {
        // A preset's values are lowered to the driver's limits without a notice.
        if (settings.text(key) != preset.text(key)) {
            print_notices({fmt::format("{}: {}", key, reason)});
        }
    }
    OffscreenRenderer offscreen(source.document->world(), size,
                                settings_for(*source.document, std::move(settings)));
    offscreen.objects().apply(source.document->records());
    Camera camera = offscreen.default_camera();
    camera.view = view ? *view : opening_view(camera, *source.document);
    const double saved_hour = hour_of(*source.document);
    // --camera and --time override the keyframes.
    offscreen.objects().apply({{view ? record_name(RecordKind::track, camera_track) : "", ""},
                               {hour ? record_name(RecordKind::track, hour_track) : "", ""}});
    if (is_film) {
        const int count = with_progress("Drawing", [&](Progress& progress) {
            return save_film(offscreen, camera, hour.value_or(saved_hour), frames_per_second, out, progress);
        });
        fmt::print("Drew {} frames\n", count);
        return;
    }
    const Stopwatch loading;
    Shot shot = with_progress("Loading", [&](Progress& progress) {
        return seconds ? load_moment(offscreen, camera, saved_hour, *seconds, progress)
                       : offscreen.load(camera, progress);
    });
    const double load_ms = loading.milliseconds();
    shot.hour = hour.value_or(seconds ? shot.hour : saved_hour);
    with_progress("Drawing", [&](Progress& progress) { offscreen.save(shot, out, progress); });
    print_notices(base_notices(*source.document));
    if (stats) {
        write_stats(offscreen, shot, load_ms, *stats);
    }
}

}  // namespace

Command render_command() {
    return {
        .name = "render",
        .help = "Draw a picture of a world or a model. It needs no display.",
        .options = {{"FILE", "", "Any readable file.", Option::Count::required},
                    {"OUT", "", "The .png file to write, or an .mp4 or .webm of the timeline.",
                     Option::Count::required},
                    {"--size", "WxH", "In pixels.", Option::Count::optional, "1280x720"},
                    {"--camera", "X,Y,Z,YAW,PITCH",
                     "Degrees: yaw 0 looks along -z, yaw 90 along +x, pitch 90 up. Without it, a world's "
                     "saved view, or all of a model."},
                    {"--time", "HH:MM", "The time of day. Without it, a world's saved time, or 09:30."},
                    {"--preset", "NAME", "fast, balanced, beautiful, or one of your own.",
                     Option::Count::optional, "balanced"},
                    {"--set", "KEY=VALUE",
                     "Change a render setting; `loam settings` lists them. May be repeated.",
                     Option::Count::any},
                    {"--seconds", "N", "Draw the timeline at this moment."},
                    {"--timeline", "", "Draw all of the timeline, as OUT_0001.png and so on."},
                    {"--fps", "N", "Frames for each second of the timeline.", Option::Count::optional, "30"},
                    format_option(),
                    pack_option(),
                    {"--stats", "OUT.json", "Also write counts and timings."}},
        .run = render};
}

}  // namespace loam
