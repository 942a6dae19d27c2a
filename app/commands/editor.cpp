#include <fmt/format.h>

#include <filesystem>
#include <tuple>

#include "app/cli/command.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/format.h"
#include "ui/window/application.h"

namespace loam {

Command new_command();
Command info_command();
Command convert_command();
Command import_command();
Command edit_command();
Command stamps_command();
Command fonts_command();
Command apply_command();
Command relink_command();
Command render_command();
Command map_command();
Command check_command();
Command object_command();
Command generators_command();
Command blocks_command();
Command formats_command();
Command settings_command();
Command bench_command();

namespace {

void start_editor(const Arguments& arguments) {
    const std::filesystem::path file = arguments.has("FILE") ? arguments.text("FILE") : "";
    std::error_code ignored;
    if (!file.empty() && file == file.stem() && !std::filesystem::exists(file, ignored)) {
        const auto name_of = [](const Command& command) { return command.name; };
        throw UsageError(fmt::format("\"{}\" is neither a file nor one of the commands: {}", file.string(),
                                     join_names(root_command().commands, name_of)));
    }
    if (!file.empty()) {
        // A mistyped name is best reported where it was typed.
        std::ignore = format_to_read(file);
    }
    run_editor({.file = file,
                .read_only = arguments.has("--read-only"),
                .fullscreen = arguments.has("--fullscreen"),
                .debug_gl = arguments.has("--debug-gl")});
}

}  // namespace

Command root_command() {
    return {
        .name = "loam",
        .help = "An editor for endless voxel worlds. With no command, it opens the window.",
        .options = {{"FILE", "", "A world, or anything importable. Without it, the last world opens."},
                    {"--read-only", "", "View the world without changing its file."},
                    {"--fullscreen", "", "Fill the screen."},
                    {"--debug-gl", "", "Log OpenGL's errors and warnings."}},
        .run = start_editor,
        .commands = {new_command(), info_command(), convert_command(), import_command(), edit_command(),
                     object_command(), stamps_command(), apply_command(), relink_command(), render_command(),
                     map_command(), check_command(), blocks_command(), generators_command(),
                     formats_command(), fonts_command(), settings_command(), bench_command()}};
}

}  // namespace loam
