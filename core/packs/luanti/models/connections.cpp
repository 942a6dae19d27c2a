#include "core/packs/luanti/models/connections.h"

namespace loam::luanti {
namespace {

/// Fences connect to all fences, and rails to those of their group. Empty for other nodes.
std::string drawtype_target(const NodeDefinition& node) {
    if (node.drawtype == DrawType::raillike) {
        return "raillike " + std::to_string(node.rating("connect_to_raillike"));
    }
    return node.drawtype == DrawType::fencelike ? "fencelike " : "";
}

}  // namespace

ConnectionRules::ConnectionRules(const NodeRegistry& registry) : registry_(registry) {
    std::map<Rule, int> followers;
    for (const auto& [name, node] : registry.nodes) {
        ++followers[rule_of(node)];
    }
    followers.erase(Rule{});
    std::vector<std::pair<Rule, int>> rules(followers.begin(), followers.end());
    std::ranges::stable_sort(rules, std::greater(), &std::pair<Rule, int>::second);
    for (std::size_t index = 0; index < rules.size(); ++index) {
        const std::uint64_t bit = std::uint64_t{1} << std::min<std::size_t>(index, 63);
        bit_of_rule_[rules[index].first] = bit;
        for (const std::string& target : rules[index].first) {
            bits_of_target_[target] |= bit;
        }
    }
}

ConnectionRules::Rule ConnectionRules::rule_of(const NodeDefinition& node) const {
    if (const std::string target = drawtype_target(node); !target.empty()) {
        return {target};
    }
    Rule rule;
    if (node.drawtype == DrawType::nodebox && node.node_box.type == NodeBox::Type::connected) {
        for (const std::string& target : node.connects_to) {
            const NodeDefinition* named = registry_.find(target);
            rule.push_back(named != nullptr ? named->name : target);
        }
    }
    std::ranges::sort(rule);
    std::erase(rule, "");
    return rule;
}

std::uint64_t ConnectionRules::groups(const NodeDefinition& node) const {
    const auto bits_of = [&](const std::string& target) {
        const auto found = bits_of_target_.find(target);
        return found == bits_of_target_.end() ? 0 : found->second;
    };
    std::uint64_t bits = bits_of(node.name) | bits_of(drawtype_target(node));
    for (const auto& [group, rating] : node.groups) {
        bits |= rating != 0 ? bits_of("group:" + group) : 0;
    }
    return bits;
}

std::uint64_t ConnectionRules::connects_to(const NodeDefinition& node) const {
    const auto found = bit_of_rule_.find(rule_of(node));
    return found == bit_of_rule_.end() ? 0 : found->second;
}

}  // namespace loam::luanti
