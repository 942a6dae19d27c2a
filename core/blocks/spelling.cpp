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

std::string_view without_namespace(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

std::string nearest_block_names(std::string_view path) {
    std::vector<std::string> names;
    std::ranges::transform(java::blocks(), std::back_inserter(names),
                           [](const java::Block& block) { return java::full_name(block.name); });
    return nearest_names(path, names);
}

/// The well-formed names in a list or a mix.
std::vector<std::string_view> names_in_list(std::string_view text) {
    std::vector<std::string_view> names;
    for (const std::string_view part : split(text, ';')) {
        if (const std::string_view name = trim(part.substr(0, part.find('*'))); is_block_name(name)) {
            names.push_back(name);
        }
    }
    return names;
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

std::string nearest_names(std::string_view typed, std::span<const std::string> names) {
    constexpr std::size_t suggestions = 3;
    const std::string wanted = ascii_lower(without_namespace(typed));
    std::set<std::tuple<int, std::size_t, std::string_view>> ranked;
    for (const std::string& name : names) {
        // A part of a name, such as `redstone`, is as near as a slip of two letters.
        const int distance = edit_distance(wanted, without_namespace(name));
        ranked.emplace(name.find(wanted) != std::string::npos ? std::min(distance, 2) : distance, name.size(),
                       name);
    }
    ranked.erase(std::next(ranked.begin(), static_cast<std::ptrdiff_t>(std::min(suggestions, ranked.size()))),
                 ranked.end());
    return join_names(ranked, [](const auto& entry) { return std::get<2>(entry); });
}

Notices check_block_spelling(std::string_view text) {
    Notices warnings;
    for (const std::string_view state : names_in_list(text)) {
        const std::string_view prefix = state.substr(0, state.find(':') + 1);
        std::string fault;
        if (prefix == java::name_prefix) {
            fault = fault_of_state(state);
        } else if (edit_distance(ascii_lower(prefix), java::name_prefix) <= 2) {
            fault = fmt::format("{} is not in Minecraft's namespace, which is \"minecraft\"",
                                printable(base_name(state)));
        }
        if (!fault.empty()) {
            warnings.push_back(fault + ". It is used as typed.");
        }
    }
    return warnings;
}

Notices check_node_spelling(std::string_view text, const BlockCatalog& catalog) {
    Notices warnings;
    for (const std::string_view name : names_in_list(text)) {
        const auto defines = [](std::string_view node) {
            return [node](const PackPtr& pack) { return pack->paramtype2(node).has_value(); };
        };
        const std::string_view prefix = name.substr(0, name.find(':') + 1);
        if (prefix.empty() || prefix == java::name_prefix || catalog.find(name) != nullptr ||
            std::ranges::any_of(catalog.packs(), defines(name))) {
            continue;
        }
        std::vector<std::string> of_mod;
        for (const BlockEntry& entry : catalog.entries()) {
            if (entry.name.starts_with(prefix) && std::ranges::any_of(catalog.packs(), defines(entry.name))) {
                of_mod.push_back(entry.name);
            }
        }
        if (!of_mod.empty()) {
            warnings.push_back(
                fmt::format("The loaded mods have no node {}. The nearest are {}. It is used as typed.",
                            printable(base_name(name)), nearest_names(base_name(name), of_mod)));
        }
    }
    return warnings;
}

}  // namespace loam
