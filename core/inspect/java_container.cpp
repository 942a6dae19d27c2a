#include "core/inspect/java_container.h"

#include <fmt/format.h>

#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/formats/upgrade/flattening.h"
#include "core/formats/upgrade/upgrade.h"
#include "core/game/java_encode/numeric_blocks.h"

namespace loam {
namespace {

constexpr std::string_view item_list_key = "Items";

struct ContainerKind {
    std::string_view blocks;
    int slots = 0;
    /// Whether a slot holds a single item.
    bool is_single = false;
    /// The member that holds the list of stacks, or the only stack.
    std::string_view key = item_list_key;
    /// The property that says whether a slot is filled. Braces stand for the slot.
    std::string_view flag;
};

constexpr std::array<ContainerKind, 12> container_kinds{{
    {"chest trapped_chest *copper_chest barrel *shulker_box", 27},
    {"dispenser dropper crafter", 9},
    {"hopper", 5},
    {"*furnace smoker", 3},
    {"*_shelf", 3},
    {"brewing_stand", 5, false, item_list_key, "has_bottle_{}"},
    {"chiseled_bookshelf", 6, true, item_list_key, "slot_{}_occupied"},
    {"*campfire", 4, true},
    {"jukebox", 1, true, "RecordItem", "has_record"},
    {"lectern", 1, true, "Book", "has_book"},
    {"decorated_pot", 1, false, "item"},
    {"suspicious_*", 1, false, "item"},
}};

/// A mod's container has as many slots as it is seen to use.
ContainerKind container_kind_of(std::string_view block, const nbt::Value& entity) {
    const auto* known = std::ranges::find_if(container_kinds, [&](const ContainerKind& kind) {
        return matches_any(kind.blocks, java::path_of(block));
    });
    if (known != container_kinds.end()) {
        return *known;
    }
    ContainerKind seen;
    for (const nbt::Value& item : entity[item_list_key].children) {
        seen.slots =
            std::max(seen.slots, item["Slot"].type == nbt::Type::i8 ? item["Slot"].integer() + 1 : 0);
    }
    return seen;
}

ItemStack stack_of_item(nbt::Value item, int version) {
    const bool has_data = item["tag"] || item["components"];
    if (item.type != nbt::Type::compound || !item["id"]) {
        return {};
    }
    if (version < java::flattening_version) {
        java::flatten_item(item);
    }
    const std::string id =
        item["id"].is_integer() ? fmt::format("#{}", item["id"].integer()) : std::string(item["id"].text());
    const nbt::Value& count = item["count"] ? item["count"] : item["Count"];
    return {id, count ? count.integer() : 1, has_data || static_cast<bool>(item["tag"])};
}

/// How many of an item the game puts in one slot. Zero for a mod's item.
int natural_stack_size(std::string_view item) {
    constexpr std::string_view unstackable =
        "*_sword *_spear *_shovel *_pickaxe *_axe *_hoe *_helmet *_chestplate *_leggings *_boots *_armor "
        "*_harness *_boat *_raft *minecart *_bucket *_stew *_soup *potion *_bed *shulker_box *bundle "
        "*_banner_pattern *_on_a_stick music_disc_* writable_book enchanted_book knowledge_book bow crossbow "
        "trident mace shield elytra saddle shears brush spyglass fishing_rod flint_and_steel goat_horn cake "
        "totem_of_undying debug_stick";
    constexpr std::string_view by_sixteen =
        "sign *_sign *_banner bucket snowball egg blue_egg brown_egg ender_pearl written_book armor_stand "
        "honey_bottle";
    const std::string_view path = java::path_of(item);
    if (path.empty()) {
        return 0;
    }
    return matches_any(unstackable, path) ? 1 : (matches_any(by_sixteen, path) ? 16 : 64);
}

/// Without its count. An item that the game lacks would vanish, so it is refused where the version is
/// certain.
nbt::Value new_item_named(const std::string& name, const BlockWithData& block, int version,
                          Notices& notices) {
    const std::string_view path = java::path_of(name);
    const bool is_numeric = version < java::flattening_version;
    if (const std::optional<java::IdAndData> old = java::numeric_item_for(path); old && is_numeric) {
        return nbt::make_compound(
            {{"id", java::numeric_item_id(old->id, version)}, {"Damage", nbt::make_short(old->data)}});
    }
    if (!path.empty() &&
        (is_numeric || !java::has_item(path, std::max(version, java::releases().front().version)))) {
        if (block.world_version && version <= java::newest_version()) {
            throw Error(fmt::format("this version of Minecraft has no item {}", name));
        }
        notices.push_back(fmt::format("Minecraft may have no item {}, and would then drop it.", name));
    }
    return nbt::make_compound(
        {{"id", nbt::make_text(name)}, {"Damage", is_numeric ? nbt::make_short(0) : nbt::Value()}});
}

const nbt::Value& item_in_slot(const nbt::Value& entity, const ContainerKind& kind, int slot) {
    if (kind.key != item_list_key) {
        return entity[kind.key];
    }
    static const nbt::Value missing;
    const std::vector<nbt::Value>& items = entity[kind.key].children;
    // Of two stacks for one slot, the game keeps the later.
    const auto found = std::find_if(items.rbegin(), items.rend(),
                                    [&](const nbt::Value& item) { return item["Slot"].integer() == slot; });
    return found == items.rend() ? missing : *found;
}

/// `item` may be missing.
void put_item_in_slot(nbt::Value& entity, const ContainerKind& kind, int slot, nbt::Value item) {
    if (kind.key != item_list_key) {
        entity.take(kind.key);
        entity.set(kind.key, std::move(item));
        return;
    }
    if (entity[kind.key].type != nbt::Type::list) {
        entity.set(kind.key, nbt::make_list({}));
    }
    std::vector<nbt::Value>& items = entity.find(kind.key)->children;
    std::erase_if(items, [&](const nbt::Value& other) { return other["Slot"].integer() == slot; });
    if (item) {
        item.set("Slot", nbt::make_byte(slot));
        items.insert(std::ranges::find_if(
                         items, [&](const nbt::Value& other) { return other["Slot"].integer() > slot; }),
                     std::move(item));
    }
}

}  // namespace

std::vector<Inventory> java_inventories(std::string_view block, const nbt::Value& entity, int version) {
    const ContainerKind kind = container_kind_of(block, entity);
    if (kind.slots == 0) {
        return {};
    }
    const int largest_stack = version >= java::changed::components ? 99 : 64;
    Inventory inventory{.max_count = kind.is_single ? 1 : largest_stack};
    for (int slot = 0; slot < kind.slots; ++slot) {
        inventory.slots.push_back(stack_of_item(item_in_slot(entity, kind, slot), version));
    }
    return {inventory};
}

void set_java_slot(BlockWithData& block, int slot, const ItemStack& stack, Notices& notices) {
    StoredEntity entity = block_entity_of(block);
    const int version = layout_version(entity, block);
    const ContainerKind kind = container_kind_of(block.name, entity.data);
    nbt::Value item;
    if (!stack.item.empty()) {
        const nbt::Value& old = item_in_slot(entity.data, kind, slot);
        item = stack_of_item(old, version).item == stack.item
                   ? old
                   : new_item_named(stack.item, block, version, notices);
        // An item's own data may set another limit.
        if (const int limit = natural_stack_size(stack.item);
            limit > 0 && stack.count > limit && !item["components"]["minecraft:max_stack_size"]) {
            notices.push_back(
                fmt::format("Minecraft stacks at most {} of {}, and may drop the rest.", limit, stack.item));
        }
        if (version >= java::changed::components) {
            item.set("count", nbt::make_int(stack.count));
        } else {
            item.set("Count", nbt::make_byte(stack.count));
        }
    }
    put_item_in_slot(entity.data, kind, slot, std::move(item));
    // The game ignores the items of a container that has a loot table.
    if (const nbt::Value table = entity.data.take("LootTable")) {
        entity.data.take("LootTableSeed");
        notices.push_back(fmt::format("The container is no longer filled from the loot table {}.",
                                      printable(table.text())));
    }
    block.extra = entity.encode();

    const std::string flag = fmt::format(fmt::runtime(kind.flag), slot);
    if (const std::span<const java::Block> entries = java::history(java::path_of(block.name));
        !entries.empty() && entries.back().property(flag) != nullptr) {
        block.name = with_property(block.name, flag, stack.item.empty() ? "false" : "true");
    }
}

std::vector<std::string> java_items(int version) {
    std::vector<std::string> names;
    for (const std::string_view item : java::items_in(std::max(version, java::releases().front().version))) {
        if (item != "air" && (version >= java::flattening_version || java::numeric_item_for(item))) {
            names.push_back(java::full_name(item));
        }
    }
    return names;
}

}  // namespace loam
