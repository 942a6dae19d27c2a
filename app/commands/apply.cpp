#include "core/game/apply/apply.h"

#include <fmt/format.h>

#include "app/cli/shared_options.h"
#include "app/cli/terminal.h"
#include "core/io/json.h"

namespace loam {
namespace {

void print_apply_json(const ApplyResult& result, bool dry_run) {
    constexpr std::array kinds{"not_generated", "out_of_bounds", "damaged", "unsupported"};
    Json report{{"dry_run", dry_run},
                {"chunks", Json::array()},
                {"files", Json::array()},
                {"refused", Json::array()},
                {"backup", result.backup.empty() ? Json() : Json(result.backup.string())},
                {"notices", result.report.notices}};
    for (const ChunkPos chunk : result.report.chunks) {
        report["chunks"].push_back({chunk.x, chunk.z});
    }
    for (const std::filesystem::path& file : result.report.files) {
        report["files"].push_back(file.string());
    }
    for (const Refusal& refusal : result.report.refusals) {
        const ChunkPos chunk = ChunkPos::of(refusal.box.min);
        report["refused"].push_back({{"reason", kinds[static_cast<int>(refusal.kind)]},
                                     {"chunk", {chunk.x, chunk.z}},
                                     {"box", to_string(refusal.box)},
                                     {"cause", refusal.cause}});
    }
    fmt::print("{}", format_json(report));
}

void print_apply_text(const ApplyResult& result, bool dry_run, bool restores) {
    const ApplyReport& report = result.report;
    const auto counted = [](std::size_t count, std::string_view noun) {
        return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
    };
    if (report.chunks.empty()) {
        fmt::print("No chunk of the game's world {}\n", dry_run ? "would change" : "has changed");
    } else {
        fmt::print("{} {} in {}\n",
                   restores ? (dry_run ? "Would restore" : "Restored") : (dry_run ? "Would write" : "Wrote"),
                   counted(report.chunks.size(), "chunk"), counted(report.files.size(), "file"));
    }
    for (const std::filesystem::path& file : dry_run ? report.files : std::vector<std::filesystem::path>()) {
        fmt::print("  {}\n", file.string());
    }
    if (!result.backup.empty()) {
        fmt::print("What was replaced is in {}\n", result.backup.string());
    }
}

void apply_edits(const Arguments& arguments) {
    const ApplyOptions options{.dry_run = arguments.has("--dry-run"),
                               .create_chunks = arguments.has("--create-chunks"),
                               .overwrite_damaged = arguments.has("--overwrite-damaged")};
    const bool restores = arguments.has("--restore");
    if (restores && (options.create_chunks || options.overwrite_damaged || arguments.has("--unpack"))) {
        throw UsageError("--restore can go only with --dry-run and --json");
    }
    if (options.dry_run && arguments.has("--unpack")) {
        throw UsageError("--unpack writes, so it cannot go with --dry-run");
    }
    Document document(arguments.text("WORLD"), options.dry_run ? Access::read : Access::write,
                      editing_catalog());
    if (arguments.has("--unpack")) {
        with_progress("Unpacking", [&](Progress& progress) {
            unpack_base(document, arguments.text("--unpack"), progress);
        });
    }
    const ApplyResult result = with_progress(restores ? "Restoring" : "Applying", [&](Progress& progress) {
        return restores ? restore_game(document, options.dry_run, progress)
                        : apply_to_game(document, options, progress);
    });
    document.flush();
    print_notices(result.report.notices);
    if (arguments.has("--json")) {
        print_apply_json(result, options.dry_run);
    } else {
        print_apply_text(result, options.dry_run, restores);
    }
    if (!result.report.refusals.empty()) {
        print_notices(describe_refusals(result.report.refusals));
        throw Error(document.path(), options.dry_run ? "some edits would be refused"
                                                     : "some edits were refused, and stay in the edit layer");
    }
}

}  // namespace

Command apply_command() {
    return {
        .name = "apply",
        .help = "Write a world's edits into the game's world that is its base.",
        .options =
            {world_option(),
             {"--dry-run", "", "Say what would change, and write nothing."},
             {"--restore", "", "Take back the last apply, from its backup. The edits return to the world."},
             {"--create-chunks", "",
              "Make empty chunks for edits where Minecraft has generated none. The game never fills them."},
             {"--overwrite-damaged", "", "Replace damaged chunks with ones that hold only the edits."},
             {"--unpack", "FOLDER", "First unpack a base that is a zip, and make that folder the base."},
             json_option()},
        .run = apply_edits};
}

}  // namespace loam
