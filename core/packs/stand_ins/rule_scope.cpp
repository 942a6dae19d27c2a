#include "core/packs/stand_ins/rule_scope.h"

#include <fmt/format.h>

#include <span>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/blocks/block_name.h"

namespace loam::java {

std::string_view glob_capture(std::string_view pattern, std::string_view text) {
    const std::size_t star = pattern.find('*');
    return star == std::string_view::npos ? text : text.substr(star, text.size() + 1 - pattern.size());
}

void RuleScope::set(std::string_view variable, std::string_view value) {
    for (auto& [name, old_value] : variables_) {
        if (name == variable) {
            old_value = value;
            return;
        }
    }
    variables_.emplace_back(variable, value);
}

std::string_view RuleScope::get(std::string_view variable) const {
    for (const auto& [name, value] : variables_) {
        if (name == variable) {
            return value;
        }
    }
    return {};
}

std::string RuleScope::expand(std::string_view text) const {
    std::string expanded;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] == '$') {
            expanded += get("name");
        } else if (text[at] == '{') {
            const std::size_t end = text.find('}', at);
            if (end == std::string_view::npos) {
                throw Error(fmt::format("'{}' lacks a closing brace", text));
            }
            const std::vector<std::string_view> names = split(text.substr(at + 1, end - at - 1), '|');
            std::string value(get(names[0]));
            for (const std::string_view table : std::span(names).subspan(1)) {
                value = look_up(table, value);
            }
            expanded += value;
            at = end;
        } else {
            expanded += text[at];
        }
    }
    return expanded;
}

bool RuleScope::holds(std::string_view condition) const {
    auto [variable, patterns] = key_and_value(condition);
    const bool is_negated = variable.ends_with('!');
    variable.remove_suffix(is_negated ? 1 : 0);
    const std::string_view value = get(expand(variable));
    return is_negated != std::ranges::any_of(split(patterns, ','), [&](std::string_view pattern) {
               return glob_matches(pattern, value);
           });
}

std::string RuleScope::look_up(std::string_view table, std::string_view key) const {
    const auto found = tables_.find(table);
    if (found == tables_.end()) {
        throw Error(fmt::format("there is no table '{}'", table));
    }
    for (const auto& [pattern, result] : found->second) {
        if (glob_matches(pattern, key)) {
            std::string value(result);
            if (const std::size_t star = value.find('*'); star != std::string::npos) {
                value.replace(star, 1, glob_capture(pattern, key));
            }
            return value;
        }
    }
    return std::string(key);
}

}  // namespace loam::java
