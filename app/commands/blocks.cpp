#include <fmt/format.h>

#include "app/cli/command.h"
#include "app/cli/shared_options.h"
#include "app/cli/terminal.h"
#include "core/base/text.h"
#include "core/blocks/block_search.h"
#include "core/blocks/spelling.h"
#include "core/io/json.h"

namespace loam {
namespace {

/// Such as "facing=north|south age=0|1|...|7".
std::string describe_properties(const BlockEntry& block) {
    constexpr std::size_t most_numbers = 5;
    std::string text;
    for (const auto& [key, values] : block.properties) {
        const bool is_abridged = values.size() > most_numbers && parse_integer(values.back());
        text += is_abridged ? fmt::format(" {}={}|{}|...|{}", key, values[0], values[1], values.back())
                            : fmt::format(" {}={}", key, fmt::join(values, "|"));
    }
    return text;
}

void list_known_blocks(const Arguments& arguments) {
    std::vector<BlockEntry> blocks = user_catalog(arguments.all("--pack"))()->entries();
    const std::string pattern = fmt::format("{}", fmt::join(arguments.all("PATTERN"), " "));
    std::vector<std::string> names;
    std::ranges::transform(blocks, std::back_inserter(names), &BlockEntry::name);
    std::erase_if(blocks, [&](const BlockEntry& block) { return !matches_search(block, pattern); });
    std::ranges::sort(blocks, {}, &BlockEntry::name);
    if (arguments.has("--json")) {
        Json list = Json::array();
        for (const BlockEntry& block : blocks) {
            list.push_back({{"name", block.name},
                            {"label", block.label},
                            {"group", block.group},
                            {"properties", block.properties}});
        }
        fmt::print("{}", format_json(list));
        return;
    }
    for (const BlockEntry& block : blocks) {
        fmt::print("{:<{}}{}\n", block.name, block.properties.empty() ? 0 : 40, describe_properties(block));
    }
    if (blocks.empty()) {
        print_notices({fmt::format("No block matches \"{}\". The nearest are {}.", printable(pattern),
                                   nearest_names(printable(pattern), names))});
    }
}

}  // namespace

Command blocks_command() {
    return {.name = "blocks",
            .help = "List the blocks and their properties, with each default first.",
            .options = {{"PATTERN", "",
                         "Words in the name or the label, or a whole name with * for any characters.",
                         Option::Count::any},
                        json_option(),
                        pack_option()},
            .run = list_known_blocks};
}

}  // namespace loam
