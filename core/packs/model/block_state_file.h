#pragma once

#include <set>

#include "core/packs/model/model_file.h"

namespace loam::java {

/// A test of a state's properties.
struct StateCondition {
    struct Term {
        std::string key;
        std::vector<std::string> values;
        bool negated = false;
    };

    /// All must hold.
    std::vector<Term> terms;
    std::vector<StateCondition> all_of;
    /// If there are any, one must hold.
    std::vector<StateCondition> any_of;
};

/// A file of `blockstates/`, which chooses a state's models.
struct BlockStateFile {
    struct Case {
        StateCondition condition;
        /// One of these is chosen by weight.
        std::vector<ModelUse> choices;
    };

    /// The first that matches applies.
    std::vector<Case> variants;
    /// All that match apply.
    std::vector<Case> multipart;

    /// A property that the state leaves out matches any variant. Returns nothing if there are variants, and
    /// none matches.
    [[nodiscard]] std::optional<std::vector<const Case*>> cases_for(std::string_view state) const;

    /// The ids of all the models that it names.
    [[nodiscard]] std::set<std::string> models() const;
    /// The properties and values that the file mentions.
    [[nodiscard]] std::map<std::string, std::vector<std::string>> properties() const;
};

/// One combination of a choice from each case.
struct WeightedUses {
    int weight = 0;
    std::vector<const ModelUse*> uses;
};

/// As in the game, one random number makes all the choices of a block. It has Appearance::variant_slot_count
/// values.
[[nodiscard]] std::vector<WeightedUses> combine_choices(std::span<const BlockStateFile::Case* const> cases);

}  // namespace loam::java
