#include <fmt/format.h>

#include <algorithm>

#include "app/cli/operation_command.h"
#include "app/cli/shared_options.h"
#include "app/cli/terminal.h"
#include "core/operations/voxel_parameters.h"

namespace loam {
namespace {

/// Declares the options that `import` shares with `edit transform`.
const Operation& import_transform() {
    static const Operation declared{.name = "import", .parameters = with_free_transform({})};
    return declared;
}

void import_into_world(const Arguments& arguments) {
    const std::optional<VoxelPos> corner = arguments.parsed("--at", parse_voxel_pos);
    const FreeTransform free = free_transform_of(operation_arguments(import_transform(), arguments));
    const auto place = [&](const Box& bounds) { return Placement{corner.value_or(bounds.min)}; };
    Box box;
    Notices left_out;
    edit_world(arguments, [&](Document& document) {
        const Source source = open_file_argument(arguments, editing_catalog(), open_source);
        const Notices notices = import_notices(source);
        print_notices({notices.begin() + std::ssize(source.notices), notices.end()});
        box = with_progress("Importing", [&](Progress& progress) {
            return import_source(document, source, arguments.text("FILE"), place, progress,
                                 {!arguments.has("--no-biomes"), !arguments.has("--no-entities")},
                                 {.connects = arguments.has("--connect")}, free, &left_out);
        });
    });
    print_notices(left_out);
    fmt::print("Imported into {}\n", to_string(box));
}

}  // namespace

Command import_command() {
    Command command{
        .name = "import",
        .help = "Put a file's voxels into a world, as one step that can be undone.",
        .options = {world_option(),
                    {"FILE", "", "Any readable file.", Option::Count::required},
                    {"--at", "X,Y,Z", "Where the lowest corner goes. Without it, where the file has it."},
                    {"--no-entities", "", "Leave the file's creatures, item frames and paintings out."},
                    {"--no-biomes", "", "Keep the biomes of the place where the blocks go."},
                    {"--connect", "",
                     "Connect fences, walls, panes, stairs, rails and wire in and beside it."},
                    format_option()},
        .run = import_into_world};
    const std::vector<Option> transform = options_of(import_transform());
    const auto after_at = std::ranges::find(command.options, "--at", &Option::name) + 1;
    command.options.insert(after_at, transform.begin(), transform.end());
    return command;
}

}  // namespace loam
