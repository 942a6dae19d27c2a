#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "app/cli/shared_options.h"
#include "app/cli/terminal.h"
#include "core/formats/census.h"
#include "core/io/json.h"

namespace loam {
namespace {

/// How many kinds of block the text lists. JSON has them all.
constexpr std::size_t listed_blocks = 12;

/// Unless it is asked for, a world's base is counted only up to this size, which takes some seconds.
constexpr std::size_t max_counted_regions = 64;

/// What a file holds.
struct Contents {
    /// Of a world, these four describe its edit layer.
    Box bounds;
    std::uint64_t voxels = 0;
    std::uint64_t erased = 0;
    /// Without air, commonest first.
    std::vector<std::pair<std::string, std::uint64_t>> blocks;
    /// This includes the base. It is missing if that is too large to count.
    std::optional<Census> census;
    Notices notices;
};

Contents summarise(const Source& source, bool counts_any_base, Progress& progress) {
    const World& world = source.document->world();
    const GroundPtr ground = world.ground();
    const Base* base = base_of(ground);
    const bool is_game = source.format->is_game_world;
    const Census own = is_game ? census_of_base(world, progress) : census_of_edits(world, progress);
    Contents contents{own.bounds};
    for (const auto& [name, count] : own.blocks) {
        if (name == "air") {
            contents.erased = count;
        } else {
            contents.voxels += count;
            contents.blocks.emplace_back(name, count);
        }
    }
    std::ranges::stable_sort(contents.blocks, std::greater(), [](const auto& entry) { return entry.second; });
    if (base == nullptr || is_game) {
        contents.census = own;
    } else if (counts_any_base || base->regions().size() <= max_counted_regions) {
        contents.census = census_of_base(world, progress);
    } else {
        contents.notices.emplace_back(
            "The base is large, so its entities and biomes were not counted; --all counts them.");
    }
    if (is_game && own.blocks.empty() && !base->holes().empty()) {
        throw Error(base->info().path, "nothing in it can be read; " + base->holes().front().cause);
    }
    std::ranges::move(base_notices(*source.document), std::back_inserter(contents.notices));
    return contents;
}

std::string_view name_of_game(Game game) {
    return game == Game::luanti ? "luanti" : "minecraft";
}

Json base_json(const Base& base) {
    const GameInfo& info = base.info();
    Json holes = Json::array();
    for (const Hole& hole : base.holes()) {
        holes.push_back({{"box", to_string(hole.box)}, {"cause", hole.cause}});
    }
    return {{"game", name_of_game(info.game)},
            {"path", info.path.string()},
            {"name", info.name},
            {"version", info.version},
            {"data_version", info.data_version},
            {"dimension", info.dimension},
            {"dimensions", info.dimensions},
            {"bottom", info.bottom},
            {"top", info.top},
            {"read_only", info.is_zip},
            {"regions", base.regions().size()},
            {"holes", holes}};
}

/// Such as "7: 5 minecraft:cow, 2 minecraft:pig".
std::string describe_counts(const Census::Counts& counts) {
    constexpr std::size_t listed = 3;
    std::vector<std::pair<std::string, std::uint64_t>> sorted(counts.begin(), counts.end());
    std::ranges::stable_sort(sorted, std::greater(), [](const auto& entry) { return entry.second; });
    std::uint64_t total = 0;
    std::string text;
    for (std::size_t index = 0; index < sorted.size(); ++index) {
        total += sorted[index].second;
        text += index < listed ? fmt::format("{} {} {}", index == 0 ? ':' : ',', sorted[index].second,
                                             sorted[index].first)
                               : "";
    }
    return fmt::format("{}{}{}", total, text, sorted.size() > listed ? " and others" : "");
}

Json to_json(VoxelPos pos) {
    return {pos.x, pos.y, pos.z};
}

void print_json(const Source& source, const Contents& contents) {
    const Box& box = contents.bounds;
    Json report{{"format", source.format->name},
                {"bounds", box.empty() ? Json() : Json{{"min", to_json(box.min)}, {"max", to_json(box.max)}}},
                {"size", to_json(box.empty() ? VoxelPos{} : box.size())},
                {"voxels", contents.voxels},
                {"blocks", Json::object_t(contents.blocks.begin(), contents.blocks.end())},
                {"notices", source.notices}};
    for (const std::string& notice : contents.notices) {
        report["notices"].push_back(notice);
    }
    const GroundPtr ground = source.document->world().ground();
    report["base"] = base_of(ground) != nullptr ? base_json(*base_of(ground)) : Json();
    report["entities"] = contents.census ? Json(contents.census->entities) : Json();
    report["block_entities"] = contents.census ? Json(contents.census->block_entities) : Json();
    report["biomes"] = contents.census ? Json(contents.census->biomes) : Json();
    if (source.is_world()) {
        const GeneratorSpec& spec = ground->spec;
        const History history = source.document->history();
        const std::optional<Viewpoint> view = source.document->view();
        report["erased"] = contents.erased;
        report["objects"] = source.object_count();
        report["generator"] = {{"name", spec.name},
                               {"version", spec.version},
                               {"seed", spec.seed},
                               {"parameters", spec.parameters}};
        report["history"] = {{"steps", history.names}, {"done", history.done}};
        report["view"] = view ? Json(to_string(*view)) : Json();
    }
    fmt::print("{}", format_json(report));
}

void print_text(const Source& source, const Contents& contents) {
    const auto row = [](std::string_view heading, const std::string& text) {
        fmt::print("{:<11}{}\n", heading, text);
    };
    row("Format", std::string(source.format->label));
    const GroundPtr ground = source.document->world().ground();
    const Base* base = base_of(ground);
    if (base != nullptr) {
        const GameInfo& game = base->info();
        row("Base", game.path.string());
        row("", fmt::format("{} ({} {}), {}", game.name, game.game == Game::luanti ? "Luanti," : "Minecraft",
                            game.version, game.dimension));
    }
    if (source.is_world()) {
        const GeneratorSpec& spec = ground->spec;
        const History history = source.document->history();
        if (base == nullptr) {
            row("Generator", fmt::format("{} (version {}), seed {}", spec.name, spec.version, spec.seed));
        }
        for (const auto& [key, value] : spec.parameters) {
            row("", fmt::format("{}={}", key, value));
        }
        row("History",
            fmt::format("{} to undo, {} to redo", history.done, history.names.size() - history.done));
        row("Edits", fmt::format("{} voxels placed, {} erased", contents.voxels, contents.erased));
        row("Objects", std::to_string(source.object_count()));
    } else {
        row("Voxels", std::to_string(contents.voxels));
    }
    if (contents.census && !contents.census->entities.empty()) {
        row("Entities", describe_counts(contents.census->entities));
    }
    if (contents.census && !contents.census->biomes.empty()) {
        row("Biomes", std::to_string(contents.census->biomes.size()));
    }
    if (!contents.bounds.empty()) {
        const VoxelPos size = contents.bounds.size();
        row("Bounds", fmt::format("{} ({} x {} x {})", to_string(contents.bounds), size.x, size.y, size.z));
    }
    for (std::size_t index = 0; index < std::min(contents.blocks.size(), listed_blocks); ++index) {
        row(index == 0 ? "Blocks" : "",
            fmt::format("{:<24} {}", contents.blocks[index].first, contents.blocks[index].second));
    }
    if (contents.blocks.size() > listed_blocks) {
        row("", fmt::format("and {} more; --json lists all", contents.blocks.size() - listed_blocks));
    }
}

void describe_file(const Arguments& arguments) {
    const Source source = open_file_argument(arguments, editing_catalog());
    const Contents contents = with_progress(
        "Counting", [&](Progress& progress) { return summarise(source, arguments.has("--all"), progress); });
    print_notices(contents.notices);
    (arguments.has("--json") ? print_json : print_text)(source, contents);
}

}  // namespace

Command info_command() {
    return {
        .name = "info",
        .help = "Describe a world or a model.",
        .options = {{"FILE", "", "Any readable file.", Option::Count::required},
                    format_option(),
                    {"--all", "", "Count the entities and biomes of a world's base, however large it is."},
                    json_option()},
        .run = describe_file};
}

}  // namespace loam
