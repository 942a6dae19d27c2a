#include <fmt/format.h>

#include "app/cli/command.h"
#include "core/text/fonts/outline_font.h"
#include "core/text/pixel_font.h"

namespace loam {
namespace {

void list_fonts(const Arguments& /*arguments*/) {
    fmt::print("{}\n", pixel_font_name);
    for (const std::string& name : installed_fonts()) {
        fmt::print("{}\n", name);
    }
}

}  // namespace

Command fonts_command() {
    return {.name = "fonts", .help = "List the fonts that `edit WORLD text` can use.", .run = list_fonts};
}

}  // namespace loam
