#pragma once

#include "core/packs/stand_ins/rule_scope.h"
#include "core/packs/stand_ins/shape_library.h"
#include "core/packs/stand_ins/stand_ins.h"

namespace loam::java {

/// Chooses the shapes, textures and rotations of block states, by a file in the format of
/// resources/stand_ins/blocks.txt.
class BlockRules {
public:
    /// `text` must outlive the rules. Throws Error, naming `path` and the line.
    BlockRules(std::string_view path, std::string_view text);

    /// A block that no version of the game has gets no parts.
    /// Throws Error if the rule names a shape or a table that does not exist, or if an angle is no number.
    [[nodiscard]] StandIn evaluate(std::string_view state, const ShapeLibrary& shapes) const;

private:
    enum class Action { set, part, entity, model };

    struct Statement {
        /// From `for`: a variable and its values, of which there is one, and empty, without a loop.
        std::string_view variable;
        std::vector<std::string_view> values{""};
        std::vector<std::string_view> conditions;
        Action action = Action::set;
        std::vector<std::string_view> arguments;
    };

    /// A glob of a `block` line. Those of one line share its rule.
    struct Selector {
        std::string_view pattern;
        std::size_t rule = 0;
    };

    static Statement parse_statement(StatementWords words);
    static void run(const Statement& statement, RuleScope& scope, const ShapeLibrary& shapes,
                    StandIn& result);

    RuleTables tables_;
    std::vector<Selector> selectors_;
    std::vector<std::vector<Statement>> rules_;
};

}  // namespace loam::java
