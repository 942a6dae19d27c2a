#include "core/packs/stand_ins/block_rules.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/blocks/java_catalog.h"

namespace loam::java {
namespace {

/// Reads `ID [<SHAPE] [VARIABLE=TEXTURE]... [x=ANGLE] [y=ANGLE] [uvlock]`, and adds the model to `result`.
ModelUse rule_model_use(StatementWords arguments, const RuleScope& scope, const ShapeLibrary& shapes,
                        StandIn& result) {
    ModelUse use;
    ModelFile model;
    std::string name;
    std::string texture_suffix;
    for (const std::string_view argument : arguments) {
        const std::string word = scope.expand(argument);
        const auto [key, value] = key_and_value(word);
        if (word.starts_with('<')) {
            model.parent = shapes.id_of(key.substr(1));
        } else if (key == "x" || key == "y") {
            use.rotation[key[0] - 'x'] = std::fmod(evaluate_sum(value) + 360, 360.0F);
        } else if (key == "uvlock") {
            use.uvlock = value != "false";
        } else if (value.empty()) {
            name = word;
        } else {
            model.textures.emplace(key, texture_variable_for(value));
            texture_suffix.append("/").append(value);
        }
    }
    if (model.parent.empty()) {
        use.model = shapes.id_of(name);
        return use;
    }
    // A model that the game lacks is named after all that it holds, so that equal ids mean equal models.
    use.model = name.empty() ? "loam:" + model.parent.substr(model.parent.find(':') + 1) + texture_suffix
                             : "minecraft:block/" + name;
    if (use.model != model.parent) {
        result.models.emplace(use.model, std::move(model));
    }
    return use;
}

/// Sets the properties of the version of the block that fits the state best, and of several the newest. One
/// that is absent or invalid gets its default, so a rule never meets a value that it cannot handle.
void set_rule_properties(RuleScope& scope, std::string_view state) {
    const std::span<const Block> versions = history(path_of(state));
    const Block* best = &versions.front();
    std::ptrdiff_t best_fit = 0;
    for (const Block& block : versions) {
        const std::ptrdiff_t fit = std::ranges::count_if(block.properties, [&](const Property& property) {
            return block.allows(property.key, property_of(state, property.key));
        });
        if (fit >= best_fit) {
            best = &block;
            best_fit = fit;
        }
    }
    for (const Property& property : best->properties) {
        const std::string_view value = property_of(state, property.key);
        scope.set(property.key, best->allows(property.key, value) ? value : property.initial);
    }
}

}  // namespace

BlockRules::BlockRules(std::string_view path, std::string_view text) {
    for_each_statement(path, text, [&](StatementWords words) {
        if (words[0] == "table" && words.size() > 2) {
            for (const std::string_view entry : words.subspan(2)) {
                const auto [patterns, result] = key_and_value(entry);
                for (const std::string_view pattern : split(patterns, ',')) {
                    tables_[words[1]].emplace_back(pattern, result);
                }
            }
        } else if (words[0] == "block") {
            for (const std::string_view pattern : words.subspan(1)) {
                selectors_.push_back({pattern, rules_.size()});
            }
            rules_.emplace_back();
        } else if (rules_.empty()) {
            throw Error("the statement is outside a rule");
        } else {
            rules_.back().push_back(parse_statement(words));
        }
    });
}

StandIn BlockRules::evaluate(std::string_view state, const ShapeLibrary& shapes) const {
    RuleScope scope(tables_);
    scope.set("name", path_of(state));
    const std::string name = scope.expand("{name|looks_like}");
    const auto selector = std::ranges::find_if(
        selectors_, [&](const Selector& candidate) { return glob_matches(candidate.pattern, name); });
    StandIn result;
    if (selector == selectors_.end() || history(path_of(state)).empty()) {
        return result;
    }
    set_rule_properties(scope, state);
    scope.set("name", name);
    scope.set("stem", glob_capture(selector->pattern, name));
    for (const Statement& statement : rules_[selector->rule]) {
        for (const std::string_view value : statement.values) {
            scope.set(statement.variable, value);
            if (std::ranges::all_of(statement.conditions,
                                    [&](std::string_view condition) { return scope.holds(condition); })) {
                run(statement, scope, shapes, result);
            }
        }
    }
    return result;
}

BlockRules::Statement BlockRules::parse_statement(StatementWords words) {
    Statement statement;
    if (words[0] == "for" && words.size() > 2) {
        const auto [variable, values] = key_and_value(words[1]);
        statement.variable = variable;
        statement.values = split(values, ',');
        words = words.subspan(2);
    }
    // In the order of Action.
    constexpr std::array<std::string_view, 4> verbs{"set", "part", "entity", "model"};
    const auto verb = std::ranges::find_first_of(words, verbs);
    if (verb == words.end() || (verb != words.begin() && words[0] != "if")) {
        throw Error("expected set, part, entity or model");
    }
    if (verb != words.begin()) {
        statement.conditions.assign(words.begin() + 1, verb);
    }
    statement.action = static_cast<Action>(std::ranges::find(verbs, *verb) - verbs.begin());
    statement.arguments.assign(verb + 1, words.end());
    return statement;
}

void BlockRules::run(const Statement& statement, RuleScope& scope, const ShapeLibrary& shapes,
                     StandIn& result) {
    if (statement.action == Action::set) {
        for (const std::string_view argument : statement.arguments) {
            const auto [variable, value] = key_and_value(argument);
            scope.set(scope.expand(variable), scope.expand(value));
        }
        return;
    }
    ModelUse use = rule_model_use(statement.arguments, scope, shapes, result);
    if (statement.action != Action::model) {
        (statement.action == Action::part ? result.parts : result.entity_parts).push_back(std::move(use));
    }
}

}  // namespace loam::java
