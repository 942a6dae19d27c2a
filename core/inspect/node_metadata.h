#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace loam {

/// The metadata of a node of Luanti, taken apart so that it encodes to the same bytes again.
struct NodeMetadata {
    struct Variable {
        std::string key;
        std::string value;
        char is_private = 0;
    };

    /// One list of the inventory.
    struct List {
        std::string name;
        /// For each slot, the index of its line.
        std::vector<std::size_t> slots;
    };

    std::vector<Variable> variables;
    /// The lines of the inventory, such as "List main 32", "Item default:dirt 99" and "Empty".
    std::vector<std::string> inventory{"EndInventory"};

    /// From `NodeData::metadata`, which may be empty. Throws Error if it is damaged.
    [[nodiscard]] static NodeMetadata decode(std::string_view bytes);
    [[nodiscard]] std::string encode() const;

    /// Empty if there is none.
    [[nodiscard]] std::string_view get(std::string_view key) const;
    /// An empty value removes the variable, as in the game.
    void set(std::string_view key, std::string_view value);

    [[nodiscard]] std::vector<List> lists() const;
    void add_list(std::string_view name, int slots);
};

}  // namespace loam
