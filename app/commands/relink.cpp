#include <fmt/format.h>

#include "app/cli/shared_options.h"
#include "core/game/apply/apply.h"
#include "core/game/library/linked_world.h"

namespace loam {
namespace {

void relink_base(const Arguments& arguments) {
    if (!arguments.has("--force")) {
        require_same_base(arguments.text("WORLD"), arguments.text("GAME_WORLD"));
    }
    Document document(arguments.text("WORLD"), Access::write, editing_catalog(),
                      arguments.text("GAME_WORLD"));
    forget_vanished_chunks(document);
    document.flush();
    const GroundPtr ground = document.world().ground();
    fmt::print("The base is now {}, at {}\n", base_of(ground)->info().name,
               base_of(ground)->info().path.string());
}

}  // namespace

Command relink_command() {
    return {
        .name = "relink",
        .help = "Tell a world where its base is, after the game's world has moved.",
        .options = {world_option(),
                    {"GAME_WORLD", "", "Its folder, level.dat, world.mt or zip.", Option::Count::required},
                    {"--force", "", "Take it even if it is of another game, or has another seed."}},
        .run = relink_base};
}

}  // namespace loam
