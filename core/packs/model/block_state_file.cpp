#include "core/packs/model/block_state_file.h"

#include "core/blocks/block_name.h"

namespace loam::java {
namespace {

constexpr std::size_t max_listed_values = 256;

/// Walls had `true` and `false` before 1.16, and a pack may be of the other era than the world.
bool is_same_value(std::string_view have, std::string_view wanted) {
    return have == wanted || (wanted == "true" && (have == "low" || have == "tall"));
}

bool condition_holds(const StateCondition& condition, std::string_view state, bool absent_matches) {
    const auto term_holds = [&](const StateCondition::Term& term) {
        const std::string_view value = property_of(state, term.key);
        const auto is_value = [&](const std::string& wanted) {
            return value.empty() ? wanted == "false" || wanted == "none" : is_same_value(value, wanted);
        };
        return (value.empty() && absent_matches) ||
               std::ranges::any_of(term.values, is_value) != term.negated;
    };
    const auto holds = [&](const StateCondition& inner) {
        return condition_holds(inner, state, absent_matches);
    };
    return std::ranges::all_of(condition.terms, term_holds) && std::ranges::all_of(condition.all_of, holds) &&
           (condition.any_of.empty() || std::ranges::any_of(condition.any_of, holds));
}

void collect_properties(const StateCondition& condition,
                        std::map<std::string, std::vector<std::string>>& found) {
    for (const StateCondition::Term& term : condition.terms) {
        std::vector<std::string>& known = found[term.key];
        for (const std::string& value : term.values) {
            // A multipart file names only the value that adds a part.
            if (known.empty() && value == "true") {
                known.emplace_back("false");
            }
            if (known.size() < max_listed_values && std::ranges::count(known, value) == 0) {
                known.push_back(value);
            }
        }
    }
    for (const auto* list : {&condition.all_of, &condition.any_of}) {
        for (const StateCondition& inner : *list) {
            collect_properties(inner, found);
        }
    }
}

const ModelUse& choice_for_slot(std::span<const ModelUse> choices, int slot) {
    std::int64_t total = 0;
    for (const ModelUse& use : choices) {
        total += use.weight;
    }
    std::int64_t left = (2 * slot + 1) * total / (std::int64_t{2} * Appearance::variant_slot_count);
    return *std::ranges::find_if(choices, [&](const ModelUse& use) { return (left -= use.weight) < 0; });
}

}  // namespace

std::optional<std::vector<const BlockStateFile::Case*>> BlockStateFile::cases_for(
    std::string_view state) const {
    const auto variant = std::ranges::find_if(
        variants, [&](const Case& entry) { return condition_holds(entry.condition, state, true); });
    if (variant != variants.end()) {
        return std::vector{&*variant};
    }
    if (multipart.empty()) {
        return std::nullopt;
    }
    std::vector<const Case*> cases;
    for (const Case& entry : multipart) {
        if (condition_holds(entry.condition, state, false)) {
            cases.push_back(&entry);
        }
    }
    return cases;
}

std::map<std::string, std::vector<std::string>> BlockStateFile::properties() const {
    std::map<std::string, std::vector<std::string>> found;
    for (const auto* list : {&variants, &multipart}) {
        for (const Case& entry : *list) {
            collect_properties(entry.condition, found);
        }
    }
    return found;
}

std::set<std::string> BlockStateFile::models() const {
    std::set<std::string> ids;
    for (const auto* list : {&variants, &multipart}) {
        for (const Case& entry : *list) {
            std::ranges::transform(entry.choices, std::inserter(ids, ids.end()), &ModelUse::model);
        }
    }
    return ids;
}

std::vector<WeightedUses> combine_choices(std::span<const BlockStateFile::Case* const> cases) {
    const bool varies =
        std::ranges::any_of(cases, [](const auto* entry) { return entry->choices.size() > 1; });
    std::vector<WeightedUses> combinations;
    for (int slot = 0; slot < (varies ? Appearance::variant_slot_count : 1); ++slot) {
        std::vector<const ModelUse*> uses;
        for (const BlockStateFile::Case* entry : cases) {
            uses.push_back(&choice_for_slot(entry->choices, slot));
        }
        if (combinations.empty() || combinations.back().uses != uses) {
            combinations.push_back({0, std::move(uses)});
        }
        ++combinations.back().weight;
    }
    return combinations;
}

}  // namespace loam::java
