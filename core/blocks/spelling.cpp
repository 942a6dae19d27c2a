#include "core/blocks/spelling.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <set>

#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/blocks/java_states.h"

namespace loam {
namespace {

std::string nearest_block_names(std::string_view path) {
    constexpr std::size_t suggestions = 3;
    const std::string typed = ascii_lower(path);
    std::set<std::tuple<int, std::size_t, std::string_view>> ranked;
    for (const java::Block& block : java::blocks()) {
        // A whole word of a name, such as `redstone`, is as near as a slip of two letters.
        const int distance = std::min(edit_distance(typed, block.name),
                                      block.name.find(typed) != std::string_view::npos ? 2 : 99);
        ranked.emplace(distance, block.name.size(), block.name);
    }
    ranked.erase(std::next(ranked.begin(), suggestions), ranked.end());
    return join_names(ranked, [](const auto& entry) { return java::full_name(std::get<2>(entry)); });
}

/// Empty if nothing is wrong.
std::string fault_of_state(std::string_view state) {
    const java::Block* block = java::block_of_state(state);
    if (block == nullptr) {
        return fmt::format("Minecraft has no block {} up to {}. The nearest are {}",
                           printable(base_name(state)), java::releases().back().name,
                           nearest_block_names(java::path_of(state)));
    }
    for (const std::string_view property : properties_of(state)) {
        const auto [key, value] = key_and_value(property);
        const java::Property* known = block->property(key);
        if (known == nullptr) {
            const std::string keys =
                join_names(block->properties, [](const java::Property& other) { return other.key; });
            return fmt::format("{} has no property \"{}\". It has {}", base_name(state), printable(key),
                               keys.empty() ? "none" : keys);
        }
        if (!block->allows(key, value)) {
            return fmt::format("{} has no {} \"{}\". It has {}", base_name(state), key, printable(value),
                               fmt::join(known->values, ", "));
        }
    }
    return "";
}

}  // namespace

int edit_distance(std::string_view a, std::string_view b) {
    std::vector<int> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    std::vector<int> above = row;
    std::vector<int> before = row;
    for (std::size_t i = 1; i <= a.size(); ++i) {
        std::swap(before, above);
        std::swap(above, row);
        row[0] = static_cast<int>(i);
        for (std::size_t j = 1; j <= b.size(); ++j) {
            row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                row[j] = std::min(row[j], before[j - 2] + 1);
            }
        }
    }
    return row.back();
}

Notices check_block_spelling(std::string_view text) {
    Notices warnings;
    for (const std::string_view part : split(text, ';')) {
        const std::string_view state = trim(part.substr(0, part.find('*')));
        if (!state.starts_with(java::name_prefix) || !is_block_name(state)) {
            continue;
        }
        if (const std::string fault = fault_of_state(state); !fault.empty()) {
            warnings.push_back(fault + ". It is used as typed.");
        }
    }
    return warnings;
}

}  // namespace loam
