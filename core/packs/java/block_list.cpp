#include "core/packs/java/block_list.h"

#include <cctype>

#include "core/blocks/block_name.h"
#include "core/blocks/java_catalog.h"

namespace loam::java {
namespace {

enum class BlockGroup { building, wood, coloured, natural, plants, lights, functional, redstone, technical };

constexpr std::array<std::string_view, 9> block_group_names{
    "Minecraft: stone and metal", "Minecraft: wood",     "Minecraft: coloured",
    "Minecraft: ground",          "Minecraft: plants",   "Minecraft: lights",
    "Minecraft: furniture",       "Minecraft: redstone", "Minecraft: technical"};

/// By the pattern of their names. The first that matches applies, and the rest are for building.
constexpr std::array<std::pair<BlockGroup, std::string_view>, 9> block_group_rules{{
    {BlockGroup::technical,
     "*command_block structure_* jigsaw barrier light test_* moving_piston piston_head *_portal end_gateway "
     "bubble_column frosted_ice infested_* *spawner vault petrified_* *_wall_sign *_wall_hanging_sign "
     "*_wall_banner "
     "*_wall_head *_wall_skull *wall_torch *_wall_fan attached_* *candle_cake"},
    {BlockGroup::redstone,
     "redstone_wire redstone_torch redstone_block redstone_lamp repeater comparator lever *_button "
     "*_pressure_plate "
     "*piston observer dispenser dropper hopper crafter *rail target tnt tripwire* daylight_detector "
     "note_block "
     "*sculk_sensor trapped_chest slime_block honey_block *lightning_rod *copper_bulb"},
    {BlockGroup::lights,
     "*torch *lantern glowstone shroomlight *_froglight end_rod *campfire *candle fire soul_fire beacon"},
    {BlockGroup::coloured, "*_wool *_concrete* *terracotta *glass *glass_pane *_bed *_banner *shulker_box"},
    {BlockGroup::functional,
     "*_table *chest barrel *furnace smoker *anvil *cauldron brewing_stand composter grindstone stonecutter "
     "loom "
     "lectern *shelf bell jukebox ladder scaffolding *_sign *_pot potted_* *_head *_skull cake conduit "
     "lodestone "
     "respawn_anchor end_portal_frame bee* *_statue heavy_core dragon_egg dried_ghast"},
    {BlockGroup::plants,
     "*_leaves *_sapling *_propagule *azalea *grass *fern *bush *flower* *_tulip *dandelion poppy *orchid "
     "allium "
     "azure_bluet oxeye_daisy lily_* lilac peony *_rose *blossom pink_petals leaf_litter *vine* *_roots "
     "*_sprouts "
     "*_fungus *mushroom* *coral* kelp* sea_pickle sugar_cane cactus bamboo wheat carrots potatoes melon* "
     "*pumpkin* "
     "cocoa nether_wart pitcher_* chorus_* *dripleaf* glow_lichen *moss *moss_* hay_block"},
    {BlockGroup::coloured, "*_carpet"},
    {BlockGroup::natural,
     "*_ore raw_* *dirt* grass_block podzol mycelium farmland mud clay *gravel *sand soul_soil snow* "
     "powder_snow "
     "*ice water lava bedrock *obsidian netherrack *_nylium magma_block *_wart_block *dripstone* *amethyst* "
     "sculk* "
     "ancient_debris bone_block *sponge cobweb *_egg frogspawn honeycomb_block dried_kelp_block "
     "creaking_heart "
     "resin_clump"},
    {BlockGroup::wood,
     "*oak_* *spruce_* *birch_* *jungle_* *acacia_* *mangrove_* *cherry_* *bamboo_* *crimson_* *warped_*"},
}};

BlockGroup group_of_block(std::string_view name) {
    if (name == "beetroots") {
        return BlockGroup::plants;
    }
    const auto* rule = std::ranges::find_if(
        block_group_rules, [&](const auto& entry) { return matches_any(entry.second, name); });
    return rule == block_group_rules.end() ? BlockGroup::building : rule->first;
}

/// "Oak Stairs" for `oak_stairs`.
std::string label_from_path(std::string_view path) {
    std::string label(path == "tnt" ? "TNT" : path);
    for (std::size_t at = 0; at < label.size(); ++at) {
        label[at] = label[at] == '_' ? ' ' : label[at];
        if (at == 0 || label[at - 1] == ' ') {
            label[at] = static_cast<char>(std::toupper(static_cast<unsigned char>(label[at])));
        }
    }
    return label;
}

BlockEntry entry_of_block(const Block& block, BlockGroup group) {
    BlockEntry entry{full_name(block.name), label_from_path(block.name),
                     std::string(block_group_names[static_cast<int>(group)])};
    for (const Property& property : block.properties) {
        std::vector<std::string>& values =
            entry.properties[std::string(property.key)] = {std::string(property.initial)};
        for (const std::string_view value : property.values) {
            if (value != property.initial) {
                values.emplace_back(value);
            }
        }
    }
    return entry;
}

std::vector<BlockEntry> list_game_blocks() {
    std::array<std::vector<BlockEntry>, block_group_names.size()> groups;
    for (const Block& block : blocks()) {
        if (block.until > newest_version() && !matches_any("air *_air", block.name)) {
            const BlockGroup group = group_of_block(block.name);
            groups[static_cast<int>(group)].push_back(entry_of_block(block, group));
        }
    }
    // Coloured blocks are easier to find with all the colours of a kind together.
    const auto kind = [](const BlockEntry& entry) {
        return entry.name.substr(entry.name.find('_', entry.name.starts_with("minecraft:light_") ? 16 : 0) +
                                 1);
    };
    std::ranges::stable_sort(groups[static_cast<int>(BlockGroup::coloured)], {}, kind);
    std::vector<BlockEntry> entries;
    for (std::vector<BlockEntry>& group : groups) {
        std::ranges::move(group, std::back_inserter(entries));
    }
    return entries;
}

}  // namespace

std::vector<BlockEntry> list_blocks(const JavaAssets& assets) {
    static const std::vector<BlockEntry> game_blocks = list_game_blocks();
    std::vector<BlockEntry> entries = game_blocks;
    for (const auto& [name, file] : assets.block_states) {
        // Item frames are entities that have block states.
        if (is_block_name(name) && base_name(name) == name && history(path_of(name)).empty() &&
            !matches_any("minecraft:*item_frame", name)) {
            const std::size_t colon = name.find(':');
            const auto label = assets.labels.find(name);
            entries.push_back(
                {name, label != assets.labels.end() ? label->second : label_from_path(name.substr(colon + 1)),
                 label_from_path(name.substr(0, colon)), file.properties()});
        }
    }
    return entries;
}

}  // namespace loam::java
