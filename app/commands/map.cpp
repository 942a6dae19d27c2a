#include <algorithm>
#include <filesystem>

#include <glm/glm.hpp>

#include "app/cli/command.h"
#include "app/cli/shared_options.h"
#include "app/cli/terminal.h"
#include "core/base/progress.h"
#include "core/formats/source.h"
#include "core/map/map_file.h"
#include "core/math/box.h"

namespace loam {
namespace {

/// A pixel for each block, unless that is too many.
glm::ivec2 default_size(const Box& box) {
    constexpr double longest = 4096;
    const glm::dvec2 blocks(box.size().x, box.size().z);
    return glm::max(glm::round(blocks * std::min(longest / std::max(blocks.x, blocks.y), 1.0)), 1.0);
}

void draw_map(const Arguments& arguments) {
    const std::filesystem::path out = output_path(arguments.text("OUT"), ".png");
    protect_input(arguments.text("WORLD"), out, arguments);
    const Box box = parse_box(arguments.text("--box"));
    const glm::ivec2 size = arguments.parsed("--size", parse_size).value_or(default_size(box));
    const Source source =
        open_with_notices(arguments.text("WORLD"), {}, open_in_place, user_catalog(arguments.all("--pack")));
    with_progress("Drawing",
                  [&](Progress& progress) { write_map(source.document->world(), box, size, out, progress); });
    print_notices(base_notices(*source.document));
}

}  // namespace

Command map_command() {
    return {.name = "map",
            .help = "Draw a hill-shaded map of a part of a world, with -z at the top.",
            .options = {world_option("The .loam file, or any other readable file."),
                        {"OUT", "", "The .png file to write.", Option::Count::required},
                        box_option("What to show. Its heights do not count.", Option::Count::required),
                        {"--size", "WxH", "In pixels. Without it, one for each block, up to 4096 a side."},
                        pack_option()},
            .run = draw_map};
}

}  // namespace loam
