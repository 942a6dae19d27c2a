#include "core/game/java_encode/state_encoder.h"

#include <fmt/format.h>

#include <algorithm>

#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/formats/minecraft/legacy_ids.h"
#include "core/formats/upgrade/lasting_state.h"
#include "core/formats/upgrade/states.h"
#include "core/game/java_encode/block_entity_encoder.h"
#include "core/game/java_encode/numeric_blocks.h"
#include "core/game/java_encode/packing.h"
#include "core/game/java_encode/substitutes.h"

namespace loam::java {
namespace {

constexpr std::string_view unnamed_id_prefix = "legacy:id_";
constexpr int numeric_id_limit = 4096;

/// Asks the reader's own table, so that every name finds its way back.
std::map<std::string, int, std::less<>> forge_ids_by_name(const std::map<int, std::string>& assigned,
                                                          const CatalogPtr& catalog) {
    std::map<std::string, int, std::less<>> ids;
    if (assigned.empty()) {
        return ids;
    }
    BlockTable names(catalog);
    LegacyIds reader(names);
    for (const auto& [id, name] : assigned) {
        reader.assign(id, name);
    }
    for (const auto& [id, given] : assigned) {
        if (id > 0 && id < numeric_id_limit) {
            if (const std::string name = names.name(reader(id, 0)); history(path_of(name)).empty()) {
                ids.emplace(base_name(name), id);
            }
        }
    }
    return ids;
}

/// The block of every version that is nearest to a shape. Empty for a cube.
std::string_view plainest_block_of(const BlockLook& look) {
    constexpr std::array<std::string_view, form_names.size()> by_form{"",
                                                                      "oak_log",
                                                                      "cobblestone_slab",
                                                                      "cobblestone_stairs",
                                                                      "short_grass",
                                                                      "wheat",
                                                                      "cactus",
                                                                      "oak_fence",
                                                                      "cobblestone_wall",
                                                                      "glass_pane",
                                                                      "oak_fence_gate",
                                                                      "oak_pressure_plate",
                                                                      "snow",
                                                                      "oak_door",
                                                                      "oak_trapdoor",
                                                                      "ladder",
                                                                      "torch",
                                                                      "oak_fence",
                                                                      "cobblestone_wall"};
    if (look.traits.liquid) {
        return look.traits.emits() ? "lava" : "water";
    }
    return by_form[static_cast<std::size_t>(look.form)];
}

}  // namespace

StateEncoder::StateEncoder(CatalogPtr catalog, const EncoderOptions& options)
    : catalog_(std::move(catalog)),
      layout_{options.version},
      source_version_(options.source_version),
      catalog_version_(layout_.is_numeric() ? newest_version()
                                            : std::max(options.version, releases().front().version)),
      mapping_(Game::minecraft, catalog_),
      forge_ids_(forge_ids_by_name(options.forge_ids, catalog_)) {}

std::string StateEncoder::newest_state(const std::string& name) {
    std::string state = mapping_(name);
    if (state == "air" || (layout_.is_numeric() && matches_any("cave_air void_air", path_of(state)))) {
        return "minecraft:air";
    }
    if (history(path_of(state)).empty()) {
        return state;
    }
    const int from = state == name ? source_version_ : newest_version();
    // A wire is given its ends only on the way to a version that needs them.
    if (path_of(state) == "redstone_wire" && layout_.version <= from) {
        return state;
    }
    return losses_.convert(state, from, std::max(newest_version(), layout_.version));
}

std::optional<std::uint16_t> StateEncoder::number_for(const std::string& state) const {
    const std::string_view name = base_name(state);
    std::optional<std::int64_t> id;
    if (const auto found = forge_ids_.find(name); found != forge_ids_.end()) {
        id = found->second;
    } else if (name.starts_with(unnamed_id_prefix)) {
        id = parse_integer(name.substr(unnamed_id_prefix.size()));
    } else if (const std::optional<IdAndData> own = numeric_block_for(state, layout_.version)) {
        return own->id << 4 | own->data;
    }
    if (!id || *id <= 0 || *id >= numeric_id_limit) {
        return std::nullopt;
    }
    return *id << 4 | (parse_integer(property_of(state, "data")).value_or(0) & 15);
}

bool StateEncoder::version_has(const std::string& state) const {
    if (layout_.is_numeric()) {
        return number_for(state).has_value();
    }
    if (path_of(state).empty()) {
        return !state.starts_with(unnamed_id_prefix);
    }
    return layout_.version > newest_version() ||
           convert_state(state, newest_version(), catalog_version_).exists;
}

std::string StateEncoder::substitute_for(const std::string& state) {
    const auto has = [&](const std::string& other) { return version_has(other); };
    if (const std::optional<std::string> named = substitute_by_name(state, has)) {
        return *named;
    }
    const BlockLook look = catalog_->look(state);
    std::string similar;
    if (const std::string_view plainest = plainest_block_of(look); !plainest.empty()) {
        similar = with_allowed_properties(plainest, state);
    } else if (look.traits.emits() || look.traits.material != Material::opaque) {
        similar = look.traits.emits() ? "minecraft:glowstone" : "minecraft:glass";
    } else {
        if (!look_alikes_) {
            look_alikes_.emplace(Game::minecraft, catalog_);
        }
        similar = (*look_alikes_)(colour_name(catalog_->average_colour(state)));
    }
    return has(similar) ? similar : substitute_by_name(similar, has).value_or("minecraft:stone");
}

EncodedBlock StateEncoder::named_block(const std::string& state) {
    EncodedBlock block{
        lasting_state(losses_.convert(state, newest_version(), catalog_version_), catalog_version_)};
    block.palette_entry = palette_entry_for(block.state, layout_);
    block.heights = height_mask_of(block.state);
    return block;
}

EncodedBlock StateEncoder::numeric_block(const std::string& state) {
    EncodedBlock block{lasting_state(state, catalog_version_)};
    if (property_of(block.state, "waterlogged") == "true") {
        losses_.dropped_properties.insert(fmt::format("{}[waterlogged=true]", base_name(state)));
        block.state = with_property(block.state, "waterlogged", "false");
    }
    block.number = number_for(block.state).value_or(0);
    block.heights = height_mask_of_number(block.number);
    return block;
}

const EncodedBlock& StateEncoder::encode(const std::string& state) {
    if (const auto found = by_source_.find(state); found != by_source_.end()) {
        return *found->second;
    }
    std::string present = state;
    if (!version_has(state)) {
        present = substitute_for(state);
        substitutions_.insert(fmt::format("{} → {}", base_name(state), base_name(present)));
    }
    EncodedBlock block = layout_.is_numeric() ? numeric_block(present) : named_block(present);
    block.entity_id = block_entity_id_in(block.state, layout_.version);
    const std::string key = block.state;
    const EncodedBlock& kept = by_result_.try_emplace(key, std::move(block)).first->second;
    by_source_[state] = &kept;
    return kept;
}

void StateEncoder::report(Notices& notices) const {
    mapping_.report(notices);
    notice_names(
        notices,
        fmt::format("Blocks that {} lacks became the nearest that it has", version_label(layout_.version)),
        substitutions_);
    losses_.report(notices, layout_.version);
}

}  // namespace loam::java
