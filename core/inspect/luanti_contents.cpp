#include "core/inspect/luanti_contents.h"

#include <fmt/format.h>

#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/formats/luanti/node_data.h"
#include "core/inspect/node_metadata.h"

namespace loam {
namespace {

constexpr int largest_luanti_stack = 65535;
constexpr std::string_view sign_formspec = "field[text;;${text}]";

/// The game replaces this plain form with its own once an item is moved.
std::string formspec_showing(std::string_view lists) {
    return fmt::format("size[8,7]{}list[current_player;main;0,3;8,4;]", lists);
}

NodeMetadata initial_node_metadata(std::string_view node) {
    NodeMetadata metadata;
    if (matches_any("default:sign_wall_*", node)) {
        metadata.set("formspec", sign_formspec);
    } else if (matches_any("default:chest default:chest_open default:chest_locked default:chest_locked_open",
                           node)) {
        metadata.set("infotext", node.starts_with("default:chest_locked") ? "Locked Chest" : "Chest");
        metadata.add_list("main", 32);
    } else if (matches_any("default:furnace default:furnace_active", node)) {
        metadata.set("formspec", formspec_showing("list[context;src;2,0;1,1;]list[context;fuel;2,1.5;1,1;]"
                                                  "list[context;dst;4,0.25;2,2;]"));
        metadata.add_list("src", 1);
        metadata.add_list("fuel", 1);
        metadata.add_list("dst", 4);
    } else if (node == "default:bookshelf" || node == "vessels:shelf") {
        const std::string_view list = node == "vessels:shelf" ? "vessels" : "books";
        metadata.set("formspec", formspec_showing(fmt::format("list[context;{};0,0.3;8,2;]", list)));
        metadata.add_list(list, 16);
    }
    return metadata;
}

NodeMetadata metadata_of_node(const BlockWithData& block) {
    const std::string bytes = node_data_of(block.extra).value_or(NodeData()).metadata;
    return bytes.empty() ? initial_node_metadata(base_name(block.name)) : NodeMetadata::decode(bytes);
}

void store_node_metadata(BlockWithData& block, const NodeMetadata& metadata) {
    block.extra = extra_of({metadata.encode(), node_data_of(block.extra).value_or(NodeData()).timer});
}

/// A line such as "Item default:pick_steel 1 300", which goes on to the wear and the stack's own metadata.
struct StackLine {
    ItemStack stack;
    std::string_view rest;

    explicit StackLine(std::string_view line) {
        const auto take_word = [&] {
            line.remove_prefix(line.starts_with(' ') ? 1 : 0);
            const std::string_view word = line.substr(0, line.find(' '));
            line.remove_prefix(word.size());
            return word;
        };
        if (take_word() == "Item") {
            stack.item = take_word();
            stack.count = static_cast<int>(
                std::clamp<std::int64_t>(parse_integer(take_word()).value_or(1), 0, largest_luanti_stack));
            stack.has_data = !line.empty();
            rest = line;
        }
    }
};

}  // namespace

std::string initial_node_extra(std::string_view name) {
    const NodeMetadata metadata = initial_node_metadata(base_name(name));
    return metadata.variables.empty() ? std::string() : extra_of({metadata.encode()});
}

BlockContents luanti_contents(const BlockWithData& block) {
    constexpr std::size_t fewest_lines = 4;
    const NodeMetadata metadata = metadata_of_node(block);
    BlockContents contents;
    const bool is_named_sign = base_name(block.name).find("sign") != std::string_view::npos;
    if (metadata.get("formspec") == sign_formspec || (is_named_sign && !metadata.get("text").empty())) {
        std::vector<std::string>& lines = contents.sign.emplace_back().lines;
        lines.emplace_back();
        for (const char letter : metadata.get("text")) {
            if (letter == '\n') {
                lines.emplace_back();
            } else {
                lines.back() += letter;
            }
        }
        lines.resize(std::max(lines.size(), fewest_lines));
    }
    for (const NodeMetadata::List& list : metadata.lists()) {
        Inventory& inventory =
            contents.inventories.emplace_back(Inventory{list.name, {}, largest_luanti_stack});
        for (const std::size_t line : list.slots) {
            inventory.slots.push_back(StackLine(metadata.inventory[line]).stack);
        }
    }
    return contents;
}

void edit_luanti_sign(BlockWithData& block, const SignEdit& edit) {
    // Minetest Game's limit.
    constexpr std::size_t longest_text = 512;
    if (!edit.lines) {
        return;
    }
    std::string text = fmt::format("{}", fmt::join(*edit.lines, "\n"));
    text.erase(text.find_last_not_of('\n') + 1);
    if (text.size() > longest_text) {
        throw Error(fmt::format("a sign holds at most {} bytes of text", longest_text));
    }
    NodeMetadata metadata = metadata_of_node(block);
    if (metadata.get("text") != text) {
        metadata.set("text", text);
        // This is what a player sees on pointing at the sign.
        metadata.set("infotext", text.empty() ? text : fmt::format("\"{}\"", text));
    }
    store_node_metadata(block, metadata);
}

void set_luanti_slot(BlockWithData& block, std::string_view list, int slot, const ItemStack& stack) {
    NodeMetadata metadata = metadata_of_node(block);
    const std::vector<NodeMetadata::List> lists = metadata.lists();
    std::string& line =
        metadata.inventory[std::ranges::find(lists, list, &NodeMetadata::List::name)->slots[slot]];
    const StackLine old(line);
    const std::string_view rest = old.stack.item == stack.item ? old.rest : "";
    if (stack.item.empty()) {
        line = "Empty";
    } else {
        line = stack.count == 1 && rest.empty() ? fmt::format("Item {}", stack.item)
                                                : fmt::format("Item {} {}{}", stack.item, stack.count, rest);
    }
    store_node_metadata(block, metadata);
}

}  // namespace loam
