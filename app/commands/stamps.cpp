#include <fmt/format.h>

#include "app/cli/shared_options.h"
#include "app/cli/terminal.h"
#include "core/base/text.h"
#include "core/io/json.h"
#include "core/stamps/stamp_library.h"

namespace loam {
namespace {

void list_stamps(const Arguments& arguments) {
    const CatalogPtr catalog = BlockCatalog::built_in();
    Json all = Json::array();
    for (const LibraryStamp& stamp : StampLibrary().list()) {
        Json& entry =
            all.emplace_back(Json{{"name", stamp.name},
                                  {"file", stamp.is_built_in() ? Json() : Json(stamp.file.string())},
                                  {"size", nullptr},
                                  {"error", nullptr}});
        std::string details;
        try {
            Progress progress;
            const VoxelPos size = open_stamp(stamp, catalog, progress).region.bounds().size();
            entry["size"] = {size.x, size.y, size.z};
            details = fmt::format("{} x {} x {}{}", size.x, size.y, size.z,
                                  stamp.is_built_in() ? ", built in" : "");
        } catch (const Error& error) {
            entry["error"] = error.what();
            details = std::string("broken: ") + error.what();
        }
        if (!arguments.has("--json")) {
            fmt::print("{:<24}  {}\n", printable(stamp.name), details);
        }
    }
    if (arguments.has("--json")) {
        fmt::print("{}", format_json(all));
    }
}

void save_stamp(const Arguments& arguments) {
    const std::filesystem::path file = arguments.text("FILE");
    const std::optional<Box> box = arguments.parsed("--box", parse_box);
    const SettingValues options = format_options(arguments, {format_to_read(file).read_options}).front();
    print_notices(with_progress("Saving", [&](Progress& progress) {
        return StampLibrary().add_file(arguments.text("NAME"), file, box, options, user_catalog(),
                                       arguments.has("--force"), progress);
    }));
}

void rename_stamp(const Arguments& arguments) {
    StampLibrary().rename(arguments.text("NAME"), arguments.text("NEW_NAME"));
}

void remove_stamp(const Arguments& arguments) {
    StampLibrary().remove(arguments.text("NAME"));
}

}  // namespace

Command stamps_command() {
    const Option name{"NAME", "", "The stamp's name.", Option::Count::required};
    return {
        .name = "stamps",
        .help = "List or change the library of stamps, which `edit WORLD place_stamp` places.",
        .options = {json_option()},
        .run = list_stamps,
        .commands = {
            {"list", "List the stamps, and say which are broken.", {json_option()}, list_stamps},
            {"save",
             "Save a file, or a part of a world, as a stamp.",
             {name,
              {"FILE", "", "A world, or any readable file.", Option::Count::required},
              box_option("The part to save. Without it, the box around the edits.", Option::Count::optional),
              {"--force", "", "Replace a stamp of that name."},
              format_option()},
             save_stamp},
            {"rename",
             "Give a stamp another name.",
             {name, {"NEW_NAME", "", "Its new name.", Option::Count::required}},
             rename_stamp},
            {"remove", "Delete a stamp's file.", {name}, remove_stamp}}};
}

}  // namespace loam
