#include "core/formats/minecraft/block_states.h"

#include <fmt/format.h>

#include <limits>

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/blocks/block_name.h"
#include "core/blocks/java_catalog.h"
#include "core/edit/rewrite.h"
#include "core/formats/joining.h"
#include "core/formats/upgrade/numeric_states.h"
#include "core/placing/neighbour_rules.h"

namespace loam {
namespace {

std::string text_of_state(const nbt::Tag& state) {
    // In a list of mixed types, an item that is not a compound is wrapped in one, under an empty name.
    const nbt::Tag plain = state.type() == nbt::Type::text ? state : state[""];
    if (plain) {
        return std::string(plain.text());
    }
    std::string properties;
    (state["Properties"] | state["properties"]).for_each([&](const nbt::Tag& property) {
        properties +=
            fmt::format("{}{}={}", properties.empty() ? '[' : ',', property.name(), property.text());
    });
    return std::string((state["id"] | state["Name"]).text()) + properties + (properties.empty() ? "" : "]");
}

std::string with_default_namespace(std::string_view state) {
    return base_name(state).find(':') == std::string_view::npos ? java::full_name(state) : std::string(state);
}

/// Replaces the characters that Loam's names lack. Control characters are damage, and stay to be refused.
std::string respelled_mod_state(const std::string& state) {
    if (std::ranges::any_of(state, [](unsigned char letter) { return letter < ' '; })) {
        return state;
    }
    const std::string_view base = base_name(state);
    const std::size_t colon = base.find(':');
    std::string name = plain_word(base.substr(0, colon)) + ':' + plain_word(base.substr(colon + 1));
    for (const std::string_view property : properties_of(state)) {
        const auto [key, value] = key_and_value(property);
        name = with_property(name, plain_word(key), value.empty() ? "_" : plain_word(value));
    }
    return name;
}

bool is_before_flattening(int version) {
    return version > 0 && version < java::flattening_version;
}

std::string state_to_keep(const std::string& state, int version) {
    if (is_before_flattening(version)) {
        return without_derived_properties(java::flattened_state(state));
    }
    for (const java::Rename& rename : java::renames()) {
        if (rename.reused && version > 0 && version < rename.version && java::path_of(state) == rename.from) {
            return with_base_name(state, java::full_name(rename.to));
        }
    }
    return state;
}

void flatten_block_entities(const ReadJob& job) {
    Transaction& transaction = job.voxels.transaction();
    BlockTable& blocks = job.voxels.blocks();
    transaction.publish();
    const std::vector<PlacedSection> sections = transaction.world().all_edits();
    job.progress.start(sections.size());
    parallel_for(sections.size(), [&](std::size_t number) {
        job.progress.advance();
        const SectionPtr section = load(sections[number].edits);
        if (section->extras().empty()) {
            return;
        }
        Extras extras;
        const SectionPtr flat = rewritten(*section, [&](Voxels& voxels) {
            for (const auto& [index, extra] : section->extras()) {
                StoredEntity entity = StoredEntity::decode(extra);
                voxels[index] = blocks.intern(entity.flatten(blocks.name(voxels[index])));
                if (entity.data) {
                    extras[index] = entity.encode();
                }
            }
        });
        transaction.put(sections[number].pos, transaction.keep(with_extras(flat, std::move(extras))));
    });
}

}  // namespace

BlockId block_from_text(std::string_view text, BlockTable& blocks) {
    std::string name = with_default_namespace(base_name(text));
    if (name == "minecraft:air" || name == "minecraft:cave_air" || name == "minecraft:void_air") {
        return air;
    }
    std::vector<std::string_view> properties = properties_of(text);
    std::erase(properties, "");
    std::ranges::sort(properties, {},
                      [](std::string_view property) { return property.substr(0, property.find('=')); });
    name += properties.empty() ? "" : fmt::format("[{}]", fmt::join(properties, ","));
    if (!is_block_name(name)) {
        throw Error(fmt::format("the file is damaged: \"{}\" is not the name of a block", printable(text)));
    }
    return blocks.intern(name);
}

int data_version_in(const nbt::Tag& tag) {
    return static_cast<int>(std::clamp<std::int64_t>(tag.integer_or(0), 0, std::numeric_limits<int>::max()));
}

StatePalette read_palette(std::span<const std::string> states, int version, BlockTable& blocks) {
    const auto is_old = [](const std::string& state) {
        return java::is_unflattened(with_default_namespace(state));
    };
    StatePalette palette{.version = version == 0 && std::ranges::any_of(states, is_old)
                                        ? java::last_numeric_version
                                        : version};
    for (const std::string& state : states) {
        palette.blocks.push_back(
            block_from_text(state_to_keep(with_default_namespace(state), palette.version), blocks));
    }
    return palette;
}

BlockId read_chunk_state(const nbt::Tag& state, int version, BlockTable& blocks) {
    const std::string text = with_default_namespace(text_of_state(state));
    const bool is_odd = !text.starts_with(java::name_prefix) && !is_block_name(text);
    return read_palette(std::array{is_odd ? respelled_mod_state(text) : text}, version, blocks)
        .blocks.front();
}

StatePalette read_palette(const nbt::Tag& list, int version, BlockTable& blocks) {
    std::vector<std::string> states;
    list.for_each([&](const nbt::Tag& state) { states.push_back(text_of_state(state)); });
    return read_palette(states, version, blocks);
}

void place_entity(const ReadJob& job, const StoredEntity& entity, std::array<std::int64_t, 3> place,
                  const Box& box, std::uint64_t& orphans) {
    VoxelPos pos = box.min;
    for (int axis = 0; axis < 3; ++axis) {
        pos[axis] += static_cast<int>(std::clamp<std::int64_t>(place[axis], -1, box.size()[axis]));
    }
    if (box.contains(pos)) {
        job.voxels.set_extra(pos, entity.encode());
    } else {
        ++orphans;
    }
}

void finish_reading(const ReadJob& job, int data_version, std::uint64_t orphans) {
    job.voxels.flush();
    // Old blocks have been given today's names, so their version no longer describes them.
    if (is_before_flattening(data_version)) {
        flatten_block_entities(job);
        join_neighbours(job);
    } else if (data_version > 0) {
        job.notes[minecraft_version_note] = std::to_string(data_version);
    }
    notice_count(job.notices, "Block entities that belong to no block were left out",
                 orphans + job.voxels.orphaned_extras());
}

}  // namespace loam
