#include "core/packs/luanti/nodes/block_entries.h"

#include "core/base/text.h"
#include "core/blocks/block_catalog.h"
#include "core/blocks/block_name.h"

namespace loam::luanti {
namespace {

/// The first line, without escape sequences. Those for colours and translation are ESC and then one letter,
/// or text in parentheses.
std::string label_of_description(std::string_view text) {
    constexpr std::size_t max_label_bytes = 120;
    text = text.substr(0, text.find('\n'));
    std::string label;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (text[at] == '\x1b') {
            at = text.substr(at + 1).starts_with('(') ? std::min(text.find(')', at), text.size()) : at + 1;
        } else if (static_cast<unsigned char>(text[at]) >= ' ') {
            label += text[at];
        }
    }
    return std::string(shortened(trim(label), max_label_bytes));
}

int orientation_count(ParamType2 type) {
    constexpr std::array<int, paramtype2_names.size()> counts{0, 24, 24, 4, 4, 6, 6, 240, 24};
    return counts[static_cast<std::size_t>(type)];
}

/// As `block_for` spells them.
std::map<std::string, std::vector<std::string>> orientation_properties(const NodeDefinition& node) {
    const int count = orientation_count(node.orientation_type());
    if (count == 0) {
        return {};
    }
    switch (BlockCatalog::built_in()->look(node.name).form) {
    case Form::stairs:
        return {{"facing", std::vector<std::string>(compass.begin(), compass.end())},
                {"half", {"bottom", "top"}}};
    case Form::slab:
        return {{"type", {"bottom", "top"}}};
    case Form::log:
        return {{"axis", {"y", "x", "z"}}};
    default:
        break;
    }
    std::vector<std::string> values(count);
    std::ranges::generate(values, [param2 = 0]() mutable { return std::to_string(param2++); });
    return {{"param2", std::move(values)}};
}

}  // namespace

std::vector<BlockEntry> block_entries(const NodeRegistry& registry) {
    std::vector<BlockEntry> entries;
    for (const auto& [name, node] : registry.nodes) {
        const std::size_t colon = name.find(':');
        // Players hold a door as an item, which places its hidden node of this name.
        const bool is_door = node.rating("door") != 0 && name.ends_with("_a");
        if ((is_door || node.rating("not_in_creative_inventory") == 0) && colon != std::string::npos &&
            is_block_name(name) && base_name(name) == name) {
            const std::string label = label_of_description(node.description);
            entries.push_back(
                {name, label.empty() ? name : label, name.substr(0, colon), orientation_properties(node)});
        }
    }
    return entries;
}

}  // namespace loam::luanti
