#include "core/packs/java/coded_looks.h"

#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/blocks/java_states.h"

namespace loam::java {
namespace {

/// By the pattern of their names. The first that matches applies.
constexpr std::array<std::pair<std::string_view, Rgba>, 20> fixed_tints{{
    {"spruce_leaves", {0x61, 0x99, 0x61}},      {"birch_leaves", {0x80, 0xa7, 0x55}},
    {"lily_pad", {0x20, 0x80, 0x30}},           {"attached_*_stem", {0xe0, 0xc7, 0x1c}},
    {"white_*banner", {0xf9, 0xff, 0xfe}},      {"orange_*banner", {0xf9, 0x80, 0x1d}},
    {"magenta_*banner", {0xc7, 0x4e, 0xbd}},    {"light_blue_*banner", {0x3a, 0xb3, 0xda}},
    {"yellow_*banner", {0xfe, 0xd8, 0x3d}},     {"lime_*banner", {0x80, 0xc7, 0x1f}},
    {"pink_*banner", {0xf3, 0x8b, 0xaa}},       {"gray_*banner", {0x47, 0x4f, 0x52}},
    {"light_gray_*banner", {0x9d, 0x9d, 0x97}}, {"cyan_*banner", {0x16, 0x9c, 0x9c}},
    {"purple_*banner", {0x89, 0x32, 0xb8}},     {"blue_*banner", {0x3c, 0x44, 0xaa}},
    {"brown_*banner", {0x83, 0x54, 0x32}},      {"green_*banner", {0x5e, 0x7c, 0x16}},
    {"red_*banner", {0xb0, 0x2e, 0x26}},        {"black_*banner", {0x1d, 0x1d, 0x21}},
}};

constexpr std::array<std::pair<std::string_view, Tint>, 4> biome_tinted_blocks{{
    {"grass_block grass short_grass tall_grass fern large_fern potted_fern bush sugar_cane", Tint::grass},
    {"oak_leaves jungle_leaves acacia_leaves dark_oak_leaves mangrove_leaves vine", Tint::foliage},
    {"leaf_litter", Tint::dry_foliage},
    {"cauldron water_cauldron", Tint::water},
}};

/// Their family has a plant's look, but they cast shadows and are seen from afar.
constexpr std::string_view sturdy_plants =
    "*mangrove_roots *azalea *amethyst* cobweb *fire spore_blossom *dripleaf* pitcher_crop";
/// These join what is above, below or beside them, so they must not bend or shift.
constexpr std::string_view joined_plants = "sugar_cane kelp* *_vines* *_stem *_fan hanging_roots *_propagule";
constexpr std::string_view planted_in_rows =
    "*_sapling carrots potatoes beetroots nether_wart *_crop sweet_berry_bush *coral";

int number_in_state(std::string_view state, std::string_view key, int most) {
    return static_cast<int>(
        std::clamp<std::int64_t>(parse_integer(property_of(state, key)).value_or(0), 0, most));
}

std::optional<Rgba> fixed_tint_of(std::string_view state) {
    const std::string_view name = path_of(state);
    const auto byte = [](double value) { return static_cast<std::uint8_t>(std::clamp(value, 0.0, 255.0)); };
    if (name == "redstone_wire") {
        const double power = number_in_state(state, "power", 15) / 15.0;
        return Rgba{byte(255 * (0.6 * power + (power > 0 ? 0.4 : 0.3))),
                    byte(255 * (0.7 * power * power - 0.5)), 0};
    }
    if (name == "melon_stem" || name == "pumpkin_stem") {
        const int age = number_in_state(state, "age", 7);
        return Rgba{byte(32 * age), byte(255 - 8 * age), byte(4 * age)};
    }
    const auto* found =
        std::ranges::find_if(fixed_tints, [&](const auto& entry) { return glob_matches(entry.first, name); });
    return found == fixed_tints.end() ? std::nullopt : std::optional(found->second);
}

/// The game's light has a level alone. It gets the hue of the family's light, or a warm one.
std::array<std::uint8_t, 3> coloured_emission(int level, std::string_view name, const BlockLook& look) {
    std::array<std::uint8_t, 3> hue =
        look.traits.emits() ? look.traits.emission : std::array<std::uint8_t, 3>{15, 13, 10};
    if (matches_any("*amethyst* crying_obsidian respawn_anchor ender_chest dragon_egg", name)) {
        hue = {12, 8, 15};
    } else if (matches_any("soul_* *sculk* sea_pickle", name)) {
        hue = {7, 14, 15};
    } else if (matches_any("*redstone_ore", name)) {
        hue = {15, 4, 2};
    }
    const int brightest = std::ranges::max(hue);
    for (std::uint8_t& channel : hue) {
        channel = static_cast<std::uint8_t>((channel * level + brightest / 2) / brightest);
    }
    return hue;
}

}  // namespace

Tint tint_of_face(std::string_view state, int tint_index) {
    const std::string_view name = path_of(state);
    if (tint_index < 0) {
        return Tint::none;
    }
    // A mod tints in code too, and mostly plants.
    if (name.empty()) {
        return matches_any("*leaves* *vine*", base_name(state)) ? Tint::foliage : Tint::grass;
    }
    if (name == "pink_petals" || name == "wildflowers") {
        return tint_index > 0 ? Tint::grass : Tint::none;
    }
    for (const auto& [names, tint] : biome_tinted_blocks) {
        if (matches_any(names, name)) {
            return tint;
        }
    }
    return fixed_tint_of(state) ? Tint::fixed : Tint::none;
}

void apply_coded_look(std::string_view state, const BlockLook& look, ModelSource& source) {
    const std::string_view name = path_of(state);
    const Block* block = block_of_state(state);
    source.tint = fixed_tint_of(state).value_or(white);
    source.emission = block != nullptr ? coloured_emission(emission_of_state(state, *block), name, look)
                                       : look.traits.emission;
    source.is_plant = look.traits.material == Material::plant && !matches_any(sturdy_plants, name);
    const bool stands_alone =
        source.is_plant && property_of(state, "half").empty() && !matches_any(joined_plants, name);
    source.scattered = stands_alone && look.scattered && !matches_any(planted_in_rows, name);
    source.sways = look.sways && (stands_alone || base_name(state).ends_with("leaves"));
    if (look.traits.shape == cube_shape && !look.traits.solid()) {
        source.absorption = name == "tinted_glass" ? max_light : look.traits.absorption;
    }
}

std::optional<LiquidLevel> liquid_of(std::string_view state) {
    const std::string_view name = path_of(state);
    if (name == "water" || name == "lava") {
        // From 8 on, the liquid is falling.
        const int level = number_in_state(state, "level", 15);
        return LiquidLevel{name == "lava", level < 8 ? shape_units - 2 * level : shape_units, level == 0};
    }
    if (property_of(state, "waterlogged") == "true" ||
        matches_any("*seagrass kelp kelp_plant bubble_column", name)) {
        return LiquidLevel{};
    }
    return std::nullopt;
}

}  // namespace loam::java
