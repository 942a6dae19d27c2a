#include "core/inspect/contents.h"

#include <fmt/format.h>

#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/blocks/java_catalog.h"
#include "core/blocks/luanti_node.h"
#include "core/formats/luanti/node_data.h"
#include "core/inspect/java_container.h"
#include "core/inspect/java_sign.h"
#include "core/inspect/luanti_contents.h"

namespace loam {
namespace {

bool has_node_metadata(const BlockWithData& block) {
    return block.extra.empty() ? !block.name.starts_with(java::name_prefix)
                               : node_data_of(block.extra).has_value();
}

/// Throws Error if the extra data is damaged.
BlockContents read_block_contents(const BlockWithData& block) {
    if (has_node_metadata(block)) {
        return luanti_contents(block);
    }
    const StoredEntity entity = block_entity_of(block);
    const int version = layout_version(entity, block);
    return {java_sign_sides(block.name, entity.data, version),
            java_inventories(block.name, entity.data, version), std::string(entity.data["LootTable"].text()),
            version};
}

void require_sign_can_hold(const BlockWithData& block, const SignEdit& edit) {
    const std::vector<SignSide> sides = read_block_contents(block).sign;
    if (sides.empty()) {
        throw Error(fmt::format("{} is no sign", base_name(block.name)));
    }
    if (edit.is_back && sides.size() == 1) {
        throw Error("this sign has no back; Minecraft's have one from 1.20 on");
    }
    if (edit.colour && !sides.front().colour) {
        throw Error("this sign has no colour; Minecraft's have one from 1.14 on");
    }
    if (edit.glows && !sides.front().glows) {
        throw Error("this sign cannot glow; Minecraft's can from 1.17 on");
    }
}

const Inventory& inventory_named(const BlockContents& contents, const BlockWithData& block,
                                 std::string_view name) {
    if (contents.inventories.empty()) {
        throw Error(fmt::format("{} holds no items", base_name(block.name)));
    }
    const auto found = std::ranges::find(contents.inventories, name, &Inventory::name);
    if (found != contents.inventories.end() || name.empty()) {
        return name.empty() ? contents.inventories.front() : *found;
    }
    throw Error(contents.java_version
                    ? fmt::format("{} has only one list of items", base_name(block.name))
                    : fmt::format("there is no list \"{}\"; the lists are {}", printable(name),
                                  join_names(contents.inventories, std::mem_fn(&Inventory::name))));
}

ItemStack stack_after(const ItemStack& old, const SlotEdit& edit, bool is_java) {
    std::string item = edit.item ? std::string(trim(*edit.item)) : old.item;
    if (!edit.item && item.empty() && edit.count != 0) {
        throw Error("the slot is empty, so it needs an item");
    }
    if (item.empty() || item == "air" || item == "minecraft:air" || edit.count == 0) {
        return {};
    }
    if (is_java && item.find(':') == std::string::npos) {
        // A label such as "Iron Sword" will do.
        std::string from_label = ascii_lower(item);
        std::ranges::replace(from_label, ' ', '_');
        item = java::full_name(java::has_item(from_label, java::newest_version()) ? from_label : item);
    }
    if (item != old.item && (!is_block_name(item) || base_name(item) != item || item.starts_with('#'))) {
        throw Error(fmt::format("\"{}\" is not the name of an item, such as {}", printable(item),
                                is_java ? "minecraft:apple" : "default:apple"));
    }
    return {item, edit.count.value_or(std::max(old.count, 1))};
}

}  // namespace

BlockContents contents_of(const BlockWithData& block) try {
    return read_block_contents(block);
} catch (const Error&) {
    return {};
}

void edit_sign(BlockWithData& block, const SignEdit& edit) {
    require_sign_can_hold(block, edit);
    if (has_node_metadata(block)) {
        edit_luanti_sign(block, edit);
        return;
    }
    StoredEntity entity = block_entity_of(block);
    edit_java_sign(entity.data, layout_version(entity, block), edit);
    block.extra = entity.encode();
}

void edit_slot(BlockWithData& block, const SlotEdit& edit, Notices& notices) {
    const BlockContents contents = read_block_contents(block);
    const Inventory& inventory = inventory_named(contents, block, edit.inventory);
    if (edit.slot < 0 || edit.slot >= std::ssize(inventory.slots)) {
        throw Error(fmt::format("there is no slot {}; the slots are 0 to {}", edit.slot,
                                std::ssize(inventory.slots) - 1));
    }
    const ItemStack& old = inventory.slots[edit.slot];
    const ItemStack stack = stack_after(old, edit, contents.java_version.has_value());
    if (stack.item == old.item && stack.count == old.count) {
        return;
    }
    if (stack.count > inventory.max_count) {
        throw Error(fmt::format("a slot of {} holds at most {}", base_name(block.name), inventory.max_count));
    }
    if (contents.java_version) {
        set_java_slot(block, edit.slot, stack, notices);
    } else {
        set_luanti_slot(block, inventory.name, edit.slot, stack);
    }
}

std::vector<std::string> known_items(const BlockContents& contents) {
    std::vector<std::string> items;
    if (contents.java_version) {
        items = java_items(*contents.java_version);
    } else {
        for (const std::string_view node : minetest_game_node_names()) {
            items.emplace_back(node);
        }
    }
    std::ranges::sort(items);
    items.erase(std::unique(items.begin(), items.end()), items.end());
    return items;
}

}  // namespace loam
