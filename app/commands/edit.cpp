#include <fmt/format.h>

#include "app/generator_options.h"
#include "app/shared_options.h"
#include "app/terminal.h"
#include "core/edit/bake.h"
#include "core/edit/fill.h"

namespace loam {
namespace {

/// Runs `operation(transaction, progress)` as one step, and waits until that is on the disk.
template <class Operation>
void edit_world(const Arguments& arguments, const std::string& name, Operation operation) {
    Document document = open_for_editing(arguments);
    with_progress(name, [&](Progress& progress) {
        Transaction transaction(document, name);
        operation(transaction, progress);
        transaction.commit();
        document.flush();
    });
}

void fill_box(const Arguments& arguments) {
    const Box box = parse_box(arguments.text("--box"));
    edit_world(arguments, "Fill", [&](Transaction& transaction, Progress& progress) {
        BlockTable& blocks = transaction.world().blocks();
        fill(transaction, box, blocks.intern(blocks.catalog()->resolve(arguments.text("--block"))), progress);
    });
}

void edit_box(const Arguments& arguments, const std::string& name,
              void (*operation)(Transaction&, const Box&, Progress&)) {
    const Box box = parse_box(arguments.text("--box"));
    edit_world(arguments, name,
               [&](Transaction& transaction, Progress& progress) { operation(transaction, box, progress); });
}

void change_generator(const Arguments& arguments) {
    edit_world(arguments, "Change Generator", [&](Transaction& transaction, Progress&) {
        transaction.set_generator(apply_generator_options(transaction.world().ground()->spec, arguments));
    });
}

template <bool forward>
void step_history(const Arguments& arguments) {
    Document document = open_for_editing(arguments);
    const std::string name = forward ? document.redo() : document.undo();
    document.flush();
    fmt::print("{}: {}\n", forward ? "Redone" : "Undone", name);
}

}  // namespace

Command edit_command() {
    const Option box = box_option("Two opposite corners, both included.", Option::Count::required);
    const Option block{"--block", "NAME", "Such as loam:stone, #c0ffee or air.", Option::Count::required};
    return {.name = "edit",
            .help = "Change a world, as one step that can be undone.",
            .options = {world_option()},
            .commands = {{"fill", "Set every voxel of a box.", {box, block}, fill_box},
                         {"bake",
                          "Pin the generated ground of a box, so that the generator no longer changes it.",
                          {box},
                          [](const Arguments& arguments) { edit_box(arguments, "Bake", bake); }},
                         {"revert",
                          "Remove the edits in a box.",
                          {box},
                          [](const Arguments& arguments) { edit_box(arguments, "Revert", revert); }},
                         {"generator", "Change the ground under the edits. What is not given stays.",
                          generator_options(), change_generator},
                         {"undo", "Take back the last step.", {}, step_history<false>},
                         {"redo", "Do again the last step that was taken back.", {}, step_history<true>}}};
}

}  // namespace loam
