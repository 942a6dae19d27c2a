#include "app/cli/command.h"
#include "app/cli/shared_options.h"
#include "app/cli/terminal.h"
#include "core/formats/format.h"
#include "core/formats/source.h"
#include "core/math/box.h"

namespace loam {
namespace {

void convert(const Arguments& arguments) {
    const std::filesystem::path in = arguments.text("IN");
    const std::filesystem::path out = arguments.text("OUT");
    const std::optional<Box> box = arguments.parsed("--box", parse_box);
    // A wrong extension or option is reported before the long work.
    const Format& writing = format_to_write(out);
    const std::vector<SettingValues> options =
        format_options(arguments, {format_to_read(in).read_options, writing.write_options});
    protect_world(out, arguments);
    protect_input(in, out, arguments);
    // Without a box, all of a game's world is converted, and its bounds are known only once it has been read.
    const Source source = open_with_notices(in, options[0], box ? open_in_place : open_source,
                                            user_catalog(arguments.all("--pack")));
    print_notices(with_progress("Writing", [&](Progress& progress) {
        return export_file(*source.document, box, out, progress, options[1]);
    }));
}

}  // namespace

Command convert_command() {
    return {
        .name = "convert",
        .help = "Turn any readable file into any writable one.",
        .options = {{"IN", "", "The file to read, or a game's world.", Option::Count::required},
                    {"OUT", "",
                     "The file to write. Its extension chooses the format; with none it is a Luanti world.",
                     Option::Count::required},
                    box_option(
                        "The part to convert. Without it, the bounds of a world's edits, or all of a model.",
                        Option::Count::optional),
                    format_option(),
                    pack_option(),
                    force_option()},
        .run = convert};
}

}  // namespace loam
