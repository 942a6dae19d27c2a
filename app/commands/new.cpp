#include <fmt/format.h>

#include "app/shared_options.h"
#include "app/terminal.h"
#include "core/gen/generators.h"
#include "core/text.h"

namespace loam {
namespace {

void create_world(const Arguments& arguments) {
    const std::filesystem::path path = arguments.text("WORLD");
    const GeneratorKind& kind = find_generator(arguments.text("--generator"));
    Settings parameters(kind.parameters);
    for (const std::string& assignment : arguments.all("--param")) {
        parameters.assign(assignment);
    }
    const std::string seed = arguments.has("--seed") ? arguments.text("--seed") : random_seed();
    protect_world(path, arguments);
    Document document(make_spec(kind.name, seed, parameters.values()));
    with_progress("Writing", [&](Progress& progress) { document.save_as(path, progress); });
    fmt::print("Made {}: {}, seed {}\n", path.string(), kind.name, seed);
}

}  // namespace

Command new_command() {
    const std::string names = join_names(generator_kinds(), [](const GeneratorKind& kind) { return kind.name; });
    return {.name = "new",
            .help = "Make a world.",
            .options = {world_option("The .loam file to make."),
                        {"--generator", "NAME", "One of " + names + ".", Option::Count::optional, std::string(generator_kinds().front().name)},
                        {"--seed", "N", "A number or any text. Without it, a random number."},
                        {"--param", "KEY=VALUE", "Set a parameter of the generator. May be repeated.", Option::Count::any},
                        force_option()},
            .run = create_world};
}

}  // namespace loam
