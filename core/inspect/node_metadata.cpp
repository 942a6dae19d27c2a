#include "core/inspect/node_metadata.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/base/bytes.h"
#include "core/base/text.h"

namespace loam {

NodeMetadata NodeMetadata::decode(std::string_view bytes) {
    NodeMetadata metadata;
    if (bytes.empty()) {
        return metadata;
    }
    ByteReader reader(bytes);
    for (auto count = reader.big_endian<std::uint32_t>(); count > 0; --count) {
        Variable& variable = metadata.variables.emplace_back();
        variable.key = reader.short_text();
        variable.value = reader.take(reader.big_endian<std::uint32_t>());
        variable.is_private = reader.take(1).front();
    }
    metadata.inventory.clear();
    do {
        metadata.inventory.emplace_back(reader.take(reader.rest().find('\n')));
        reader.take(1);
    } while (!reader.at_end());
    return metadata;
}

std::string NodeMetadata::encode() const {
    std::string bytes;
    put_big<std::uint32_t>(bytes, variables.size());
    for (const Variable& variable : variables) {
        put_short_text(bytes, variable.key);
        put_big<std::uint32_t>(bytes, variable.value.size());
        bytes += variable.value;
        bytes += variable.is_private;
    }
    for (const std::string& line : inventory) {
        bytes += line + '\n';
    }
    return bytes;
}

std::string_view NodeMetadata::get(std::string_view key) const {
    const auto found = std::ranges::find(variables, key, &Variable::key);
    return found == variables.end() ? std::string_view() : found->value;
}

void NodeMetadata::set(std::string_view key, std::string_view value) {
    const auto found = std::ranges::find(variables, key, &Variable::key);
    if (value.empty()) {
        std::erase_if(variables, [&](const Variable& variable) { return variable.key == key; });
    } else if (found == variables.end()) {
        variables.push_back({std::string(key), std::string(value)});
    } else {
        found->value = value;
    }
}

std::vector<NodeMetadata::List> NodeMetadata::lists() const {
    std::vector<List> found;
    for (std::size_t index = 0; index < inventory.size(); ++index) {
        const std::vector<std::string_view> words = split(inventory[index], ' ');
        if (words[0] == "List" && words.size() > 1) {
            found.push_back({std::string(words[1])});
        } else if ((words[0] == "Item" || words[0] == "Empty") && !found.empty()) {
            found.back().slots.push_back(index);
        }
    }
    return found;
}

void NodeMetadata::add_list(std::string_view name, int slots) {
    std::vector<std::string> lines{fmt::format("List {} {}", name, slots), "Width 0"};
    lines.insert(lines.end(), slots, "Empty");
    lines.emplace_back("EndInventoryList");
    inventory.insert(inventory.end() - 1, lines.begin(), lines.end());
}

}  // namespace loam
