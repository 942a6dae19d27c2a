#include <fmt/format.h>

#include <map>

#include "app/cli/operation_command.h"
#include "app/cli/shared_options.h"
#include "app/cli/terminal.h"
#include "core/edit/document.h"
#include "core/io/json.h"
#include "core/world/queries.h"

namespace loam {
namespace {

void count_box(const Arguments& arguments) {
    const Box box = parse_box(arguments.text("--box"));
    const Document document(arguments.text("WORLD"), Access::read, editing_catalog());
    const auto counts = with_progress(
        "Counting", [&](Progress& progress) { return count_blocks(document.world(), box, progress); });
    if (arguments.has("--json")) {
        fmt::print("{}\n", Json(std::map(counts.begin(), counts.end())).dump(2));
        return;
    }
    for (const auto& [name, count] : counts) {
        fmt::print("{:>12}  {}\n", count, name);
    }
}

template <bool forward>
void step_history(const Arguments& arguments) {
    std::string name;
    edit_world(arguments, [&](Document& document) { name = forward ? document.redo() : document.undo(); });
    fmt::print("{}: {}\n", forward ? "Redone" : "Undone", name);
}

void list_history(const Arguments& arguments) {
    const bool changes = arguments.has("--go") || arguments.has("--budget");
    Document document(arguments.text("WORLD"), changes ? Access::write : Access::read, editing_catalog());
    const int steps = static_cast<int>(document.history().names.size());
    const std::size_t done =
        arguments.has("--go") ? whole_number(arguments, "--go", 0, steps) : document.history().done;
    if (arguments.has("--budget")) {
        document.set_history_megabytes(
            whole_number(arguments, "--budget", 1, Document::max_history_megabytes));
    }
    with_progress("Going", [&](Progress& progress) { document.go_to(done, progress); });
    document.flush();
    const History history = document.history();
    for (std::size_t index = 0; index < history.names.size(); ++index) {
        fmt::print("{:>5}  {}{}\n", index + 1, history.names[index], index < history.done ? "" : " (undone)");
    }
    fmt::print("{:.1f} of {} MB\n", history.megabytes(), document.history_megabytes());
}

}  // namespace

Command edit_command() {
    std::vector<Command> commands = operation_commands(false);
    // These make no step of the history, so they are not operations.
    commands.insert(
        commands.end(),
        {{"count",
          "Count the voxels of a box by block. It changes nothing.",
          {box_option("Two opposite corners, both included.", Option::Count::required), json_option()},
          count_box},
         {"undo", "Take back the last step.", {}, step_history<false>},
         {"redo", "Do again the last step that was taken back.", {}, step_history<true>},
         {"history",
          "List the steps.",
          {{"--go", "N", "Undo or redo until this many steps are in effect."},
           {"--budget", "MB", "How much of the file the history may take."}},
          list_history}});
    return {.name = "edit",
            .help = "Change a world, as one step that can be undone.",
            .options = {world_option()},
            .commands = commands};
}

}  // namespace loam
