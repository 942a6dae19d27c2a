#pragma once

#include "core/packs/luanti/nodes/node_definition.h"

namespace loam::luanti {

/// Turns the rules by which nodes connect into the bits of Appearance::groups and Appearance::connects_to.
/// Each distinct rule has a bit; beyond 64, the rules that the fewest nodes follow share the last.
class ConnectionRules {
public:
    explicit ConnectionRules(const NodeRegistry& registry);

    [[nodiscard]] std::uint64_t groups(const NodeDefinition& node) const;
    [[nodiscard]] std::uint64_t connects_to(const NodeDefinition& node) const;

private:
    /// What a node connects to: sorted names of nodes, of groups after "group:", and of drawtypes.
    using Rule = std::vector<std::string>;

    [[nodiscard]] Rule rule_of(const NodeDefinition& node) const;

    const NodeRegistry& registry_;
    std::map<Rule, std::uint64_t> bit_of_rule_;
    std::map<std::string, std::uint64_t> bits_of_target_;
};

}  // namespace loam::luanti
