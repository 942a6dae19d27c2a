#include "app/shared_options.h"
#include "app/terminal.h"

namespace loam {
namespace {

void convert(const Arguments& arguments) {
    const std::filesystem::path out = arguments.text("OUT");
    const std::optional<Box> box = arguments.parsed("--box", parse_box);
    // A wrong extension is reported before the long work.
    std::ignore = format_to_write(out);
    protect_world(out, arguments);
    const Source source = open_with_notices(arguments.text("IN"));
    print_notices(with_progress("Writing", [&](Progress& progress) { return export_file(*source.document, box, out, progress); }));
}

}  // namespace

Command convert_command() {
    return {.name = "convert",
            .help = "Turn any readable file into any writable one.",
            .options = {{"IN", "", "The file to read.", Option::Count::required},
                        {"OUT", "", "The file to write. Its extension chooses the format.", Option::Count::required},
                        box_option("The part to convert. Without it, the bounds of a world's edits, or all of a model.", Option::Count::optional),
                        force_option()},
            .run = convert};
}

}  // namespace loam
