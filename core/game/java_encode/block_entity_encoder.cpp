#include "core/game/java_encode/block_entity_encoder.h"

#include <algorithm>
#include <array>

#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/formats/upgrade/block_entities.h"
#include "core/formats/upgrade/text_components.h"
#include "core/game/java_encode/numeric_blocks.h"

namespace loam::java {
namespace {

/// 16w32a gave block entities their namespace, and 1.12 gave beds one.
constexpr int namespaced_entity_version = 704;
constexpr int bed_entity_version = 1139;

constexpr std::array<std::string_view, 4> sign_line_keys{"Text1", "Text2", "Text3", "Text4"};

/// Keeps the style only while both versions hold JSON. Before 1.9 plain text suits every version.
nbt::Value downgraded_text(nbt::Value text, int from, int to) {
    if (from < changed::text && to > version_1_8 && !text.text().empty()) {
        return text;
    }
    std::set<std::string> ignored;
    upgrade_text(text, {from, from, newest_version(), ignored});
    const std::string words = words_of_component(text);
    return to > version_1_8 ? literal_text(words, {to, to, to, ignored}) : nbt::make_text(words);
}

/// Sets the lines of `sign`, in the form of version `to`, to those of `source`, which may be missing.
void set_sign_lines(nbt::Value& sign, const nbt::Value& source, int from, int to) {
    const auto line_of = [&](std::string_view side, std::size_t line) {
        const std::vector<nbt::Value>& lines = source[side]["messages"].children;
        const nbt::Value& old = source[side == "front_text" ? sign_line_keys[line] : ""];
        return downgraded_text(line < lines.size() ? lines[line] : old, from, to);
    };
    if (to < changed::sign_sides) {
        for (std::size_t line = 0; line < sign_line_keys.size(); ++line) {
            sign.set(sign_line_keys[line], line_of("front_text", line));
        }
        sign.set("Color", source["front_text"]["color"]);
        sign.set("GlowingText", source["front_text"]["has_glowing_text"]);
        for (const std::string_view key : {"front_text", "back_text", "is_waxed"}) {
            sign.take(key);
        }
        return;
    }
    for (const std::string_view side : {"front_text", "back_text"}) {
        const nbt::Value& colour = source[side]["color"];
        sign.set(side, nbt::make_compound({{"messages", nbt::make_list({line_of(side, 0), line_of(side, 1),
                                                                        line_of(side, 2), line_of(side, 3)})},
                                           {"color", colour ? colour : nbt::make_text("black")},
                                           {"has_glowing_text",
                                            nbt::make_byte(source[side]["has_glowing_text"].integer())}}));
    }
    sign.set("is_waxed", nbt::make_byte(source["is_waxed"].integer()));
}

std::string_view item_name_in(std::string_view name, int version) {
    for (const Rename& rename : renames()) {
        if (rename.registry == Registry::item && rename.to == name && version < rename.version) {
            return item_name_in(rename.from, version);
        }
    }
    return name;
}

/// The kind, the count and the slot of an item of 1.13 or later. Missing if the version lacks it.
nbt::Value bare_item(const nbt::Value& item, int version) {
    const int named_version = std::max(version, releases().front().version);
    const std::string_view name = item_name_in(short_id(item["id"].text()), named_version);
    const int count = std::max({item["count"].integer(), item["Count"].integer(), 1});
    nbt::Value bare = nbt::make_compound({{"Slot", item["Slot"]}});
    if (version >= flattening_version && has_item(name, named_version)) {
        bare.set("id", nbt::make_text(full_name(name)));
    } else if (const std::optional<IdAndData> old = numeric_item_for(name);
               old && version < flattening_version) {
        bare.set("id", numeric_item_id(old->id, version));
        bare.set("Damage", nbt::make_short(old->data));
    } else {
        return {};
    }
    if (version >= changed::components) {
        bare.set("count", nbt::make_int(count));
    } else {
        bare.set("Count", nbt::make_byte(count));
    }
    return bare;
}

bool is_sign_id(std::string_view id) {
    return matches_any("*sign Sign", id);
}

/// A new block entity with what every version can be told of `source`, which may be missing.
nbt::Value rebuilt_block_entity(const nbt::Value& source, std::string_view id, int from, int to) {
    nbt::Value entity = nbt::make_compound({{"id", nbt::make_text(id)}});
    if (is_sign_id(id)) {
        set_sign_lines(entity, source, from, to);
    }
    if (source["Items"]) {
        nbt::Value items = nbt::make_list({});
        for (const nbt::Value& item : source["Items"].children) {
            if (nbt::Value bare = bare_item(item, to)) {
                items.children.push_back(std::move(bare));
            }
        }
        entity.set("Items", std::move(items));
    }
    for (const std::string_view key :
         {"Command", "auto", "TrackOutput", "LootTable", "LootTableSeed", "Patterns"}) {
        entity.set(key, source[key]);
    }
    if (source["CustomName"] && to >= flattening_version) {
        entity.set("CustomName", downgraded_text(source["CustomName"], from, to));
    }
    return entity;
}

/// Whether items or text changed their whole form between two versions, so that the older would misread them.
bool are_incompatible(int older, int newer) {
    return std::ranges::any_of(std::array{flattening_version, changed::components, changed::text},
                               [&](int change) { return older < change && change <= newer; });
}

/// Brings the block entity of a block of the game itself to the version.
nbt::Value converted_block_entity(StoredEntity stored, const EncodedBlock& block,
                                  const EncoderOptions& options, BlockEntityLosses& losses) {
    const int to = options.version;
    nbt::Value& entity = stored.data;
    const std::string given(entity["id"].text());
    if (to < flattening_version && stored.version < flattening_version) {
        // The versions before 1.13 are not told apart, but for the spelling of ids.
        if (given != block.entity_id) {
            losses.not_upgraded.insert("the block entity " + printable(given));
            entity.set("id", nbt::make_text(block.entity_id));
        }
        return std::move(entity);
    }
    if (stored.version <= to) {
        upgrade_block_entity(entity, block.state,
                             {stored.version, stored.version > 0 ? stored.version : options.source_version,
                              to, losses.not_upgraded});
    }
    const int from = std::max(stored.version, to);
    if (entity["id"].text() == block.entity_id && from == to) {
        return std::move(entity);
    }
    losses.downgraded.insert(printable(given.empty() ? block.entity_id : given));
    if (are_incompatible(to, from)) {
        return rebuilt_block_entity(entity, block.entity_id, from, to);
    }
    entity.set("id", nbt::make_text(block.entity_id));
    if (is_sign_id(block.entity_id) && to < changed::sign_sides) {
        set_sign_lines(entity, nbt::Value(entity), from, to);
    }
    return std::move(entity);
}

}  // namespace

std::string block_entity_id_in(std::string_view state, int version) {
    const std::string_view path = path_of(state);
    std::string_view id;
    if (has_block_entity(path) && !history(path).empty()) {
        id = block_entity_id_for(path);
    }
    if (version < flattening_version) {
        if (path == "note_block" || path == "trapped_chest") {
            id = path == "note_block" ? "noteblock" : "chest";
        } else if (matches_any("flower_pot potted_*", path) && version >= version_1_8) {
            id = "flower_pot";
        } else if (id == "bed" && version < bed_entity_version) {
            id = "";
        }
    }
    if (id.empty() || version < namespaced_entity_version) {
        return std::string(capitalised_block_entity_id(id));
    }
    return full_name(id);
}

nbt::Value encode_block_entity(StoredEntity stored, const EncodedBlock& block, const EncoderOptions& options,
                               BlockEntityLosses& losses) {
    if (block.entity_id.empty()) {
        const std::string_view id = stored.data["id"].text();
        // A mod's block entity has a form that only the mod knows.
        const bool is_of_mod =
            history(path_of(block.state)).empty() ||
            (id.find(':') != std::string_view::npos && path_of(id).empty() && block.heights != 0);
        if (stored.data && !is_of_mod) {
            losses.left_out.insert(printable(id));
        }
        return is_of_mod ? std::move(stored.data) : nbt::Value();
    }
    nbt::Value entity = stored.data
                            ? converted_block_entity(std::move(stored), block, options, losses)
                            : rebuilt_block_entity({}, block.entity_id, newest_version(), options.version);
    if (options.version < flattening_version) {
        unflatten_block_entity(entity, block.state, options.version);
    }
    return entity;
}

}  // namespace loam::java
