#include "app/cli/shared_options.h"

#include <fmt/format.h>

#include "app/cli/terminal.h"
#include "core/base/text.h"
#include "core/packs/world_catalog.h"
#include "core/settings/declarations.h"
#include "core/store/file_lock.h"
#include "render/offscreen/offscreen_renderer.h"

namespace loam {

Option world_option(std::string help) {
    return {"WORLD", "", std::move(help), Option::Count::required};
}

Option box_option(std::string help, Option::Count count) {
    return {"--box", "X0,Y0,Z0:X1,Y1,Z1", std::move(help), count};
}

Option force_option() {
    return {"--force", "", "Replace a world that is already there."};
}

Option json_option() {
    return {"--json", "", "Print JSON."};
}

Option pack_option() {
    return {
        "--pack", "PATH",
        "A resource pack or jar of Minecraft, or a game, mod or texture pack of Luanti. Later ones lie over "
        "earlier ones, and over the world's own.",
        Option::Count::any};
}

Option format_option() {
    return {"--option", "KEY=VALUE", "An option of the file's format. `loam formats` lists them.",
            Option::Count::any};
}

std::vector<SettingValues> format_options(const Arguments& arguments,
                                          const std::vector<std::span<const Setting>>& lists) {
    Declarations all;
    for (const std::span<const Setting> list : lists) {
        all.add(list);
    }
    const std::vector<Setting> declarations = all.take();
    Settings given(declarations);
    for (const std::string& assignment : arguments.all("--option")) {
        given.assign(assignment);
    }
    std::vector<SettingValues> values(lists.size());
    for (std::size_t index = 0; index < lists.size(); ++index) {
        for (const Setting& setting : lists[index]) {
            values[index].emplace(setting.key, given.text(setting.key));
        }
    }
    return values;
}

int whole_number(const Arguments& arguments, const std::string& name, int min, int max) {
    const std::optional<std::int64_t> number = parse_integer(arguments.text(name));
    if (!number || *number < min || *number > max) {
        throw UsageError(fmt::format("{} takes a whole number from {} to {}, not \"{}\"", name, min, max,
                                     arguments.text(name)));
    }
    return static_cast<int>(*number);
}

glm::ivec2 parse_size(std::string_view text) {
    const std::string lower = ascii_lower(text);
    const std::vector<std::string_view> parts = split(lower, 'x');
    const std::int64_t width = parse_integer(parts.front()).value_or(0);
    const std::int64_t height = parse_integer(parts.back()).value_or(0);
    if (parts.size() != 2 || std::min(width, height) < 1 ||
        std::max(width, height) > OffscreenRenderer::max_size) {
        throw UsageError(fmt::format("\"{}\" is not a size such as 1280x720, with sides from 1 to {}", text,
                                     OffscreenRenderer::max_size));
    }
    return {width, height};
}

double parse_seconds(std::string_view text) {
    const double seconds = parse_real(text).value_or(-1);
    return seconds >= 0 && seconds <= Track::max_seconds
               ? seconds
               : throw UsageError(fmt::format("--seconds must be from 0 to {}", Track::max_seconds));
}

std::filesystem::path output_path(const std::string& text, std::string_view extension) {
    std::filesystem::path out = text;
    if (ascii_lower(out.extension().string()) != extension) {
        throw UsageError(out, fmt::format("the name must end in {}", extension));
    }
    return out;
}

void protect_world(const std::filesystem::path& path, const Arguments& arguments) {
    std::error_code ignored;
    for (const auto& [mark, game] : {std::pair("world.mt", "Luanti"), std::pair("level.dat", "Minecraft")}) {
        if (!arguments.has("--force") &&
            std::filesystem::exists(std::filesystem::weakly_canonical(path / mark, ignored), ignored)) {
            throw Error(path,
                        fmt::format("there is a {} world here already; use --force to replace it", game));
        }
    }
    if (arguments.has("--force") || !std::filesystem::is_regular_file(path, ignored)) {
        return;
    }
    // A file named like a world may be a damaged one, which is still worth keeping.
    const std::string start = FileLock(path).read_start(Format::start_size);
    const bool named_so = ascii_lower(path.extension().string()) == world_format().extensions.front();
    if (world_format().detect(start) || (named_so && !start.empty())) {
        throw Error(path, "there is a world here already; use --force to replace it");
    }
}

void protect_any_file(const std::filesystem::path& path, const Arguments& arguments) {
    protect_world(path, arguments);
    std::error_code ignored;
    if (!arguments.has("--force") && std::filesystem::is_regular_file(path, ignored) &&
        !std::filesystem::is_empty(path, ignored)) {
        throw Error(path, "there is a file here already; use --force to replace it with a world");
    }
}

void protect_input(const std::filesystem::path& in, const std::filesystem::path& out,
                   const Arguments& arguments) {
    if (std::error_code ignored; !arguments.has("--force") && std::filesystem::equivalent(in, out, ignored)) {
        throw UsageError(out, "it is the file that is being read; choose another name");
    }
}

CatalogSource user_catalog(const std::vector<std::string>& packs) {
    for (const std::string& pack : packs) {
        if (std::error_code error; !std::filesystem::exists(std::filesystem::status(pack, error))) {
            throw Error(pack, error.message());
        }
    }
    return CatalogSource([packs](WorldPacks world) {
        world.packs.insert(world.packs.end(), packs.begin(), packs.end());
        Notices notices;
        CatalogPtr catalog = load_world_catalog(world, notices);
        print_notices(notices);
        return catalog;
    });
}

CatalogSource editing_catalog() {
    return CatalogSource([](const WorldPacks& world) { return user_catalog()(without_java_packs(world)); });
}

void edit_world(const Arguments& arguments, const std::function<void(Document&)>& edit,
                const CatalogSource& catalog) {
    try {
        Document document(arguments.text("WORLD"), Access::write, catalog);
        edit(document);
        document.flush_or_discard();
        print_notices(base_notices(document));
    } catch (const sql::DiskError& error) {
        throw Error(fmt::format("{}. The edit was not made.", error.what()));
    }
}

Source open_file_argument(const Arguments& arguments, const CatalogSource& catalog, SourceOpener open) {
    const std::filesystem::path path = arguments.text("FILE");
    return open_with_notices(path, format_options(arguments, {format_to_read(path).read_options}).front(),
                             open, catalog);
}

Source open_with_notices(const std::filesystem::path& path, const SettingValues& options, SourceOpener open,
                         const CatalogSource& catalog) {
    Source source =
        with_progress("Reading", [&](Progress& progress) { return open(path, progress, catalog, options); });
    print_notices(source.notices);
    return source;
}

}  // namespace loam
