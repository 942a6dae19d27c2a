#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace loam::java {

/// A `table` of resources/stand_ins/blocks.txt: pairs of a glob and a result, of which the first match
/// counts.
using RuleTable = std::vector<std::pair<std::string_view, std::string_view>>;
using RuleTables = std::map<std::string_view, RuleTable>;

/// What the first `*` of a glob stands for in `text`, which matches it. All of the text if it has none.
[[nodiscard]] std::string_view glob_capture(std::string_view pattern, std::string_view text);

/// The variables of a block rule while it runs, the block's properties among them.
class RuleScope {
public:
    /// `tables` must outlive the scope.
    explicit RuleScope(const RuleTables& tables) : tables_(tables) {}

    void set(std::string_view variable, std::string_view value);
    /// Empty if it is not set.
    [[nodiscard]] std::string_view get(std::string_view variable) const;

    /// Replaces each `$` and `{variable|table}`. Throws Error for an unknown table or an unclosed brace.
    [[nodiscard]] std::string expand(std::string_view text) const;
    /// Evaluates a condition such as `half=top`, or `north!=none,false`.
    [[nodiscard]] bool holds(std::string_view condition) const;

private:
    [[nodiscard]] std::string look_up(std::string_view table, std::string_view key) const;

    const RuleTables& tables_;
    std::vector<std::pair<std::string, std::string>> variables_;
};

}  // namespace loam::java
