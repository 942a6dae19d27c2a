#include <fmt/format.h>

#include "app/cli/shared_options.h"
#include "app/cli/terminal.h"
#include "core/operations/voxel_parameters.h"

namespace loam {
namespace {

void import_into_world(const Arguments& arguments) {
    const std::optional<VoxelPos> corner = arguments.parsed("--at", parse_voxel_pos);
    const int turns = parse_quarter_turns(arguments.text("--rotate"));
    const auto place = [&](const Box& bounds) { return Placement{corner.value_or(bounds.min), {turns}}; };
    Box box;
    edit_world(arguments, [&](Document& document) {
        const Source source = open_file_argument(arguments, editing_catalog(), open_source);
        const Notices notices = import_notices(source);
        print_notices({notices.begin() + std::ssize(source.notices), notices.end()});
        box = with_progress("Importing", [&](Progress& progress) {
            return import_source(document, source, arguments.text("FILE"), place, progress,
                                 {!arguments.has("--no-biomes"), !arguments.has("--no-entities")},
                                 {.connects = arguments.has("--connect")});
        });
    });
    fmt::print("Imported into {}\n", to_string(box));
}

}  // namespace

Command import_command() {
    return {.name = "import",
            .help = "Put a file's voxels into a world, as one step that can be undone.",
            .options = {world_option(),
                        {"FILE", "", "Any readable file.", Option::Count::required},
                        {"--at", "X,Y,Z", "Where the lowest corner goes. Without it, where the file has it."},
                        {"--rotate", "DEGREES", "A multiple of 90, clockwise as seen from above.",
                         Option::Count::optional, "0"},
                        {"--no-entities", "", "Leave the file's creatures, item frames and paintings out."},
                        {"--no-biomes", "", "Keep the biomes of the place where the blocks go."},
                        {"--connect", "",
                         "Connect fences, walls, panes, stairs, rails and wire in and beside it."},
                        format_option()},
            .run = import_into_world};
}

}  // namespace loam
