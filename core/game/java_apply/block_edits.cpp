#include "core/game/java_apply/block_edits.h"

#include <unordered_map>

#include "core/blocks/block_name.h"
#include "core/formats/upgrade/lasting_state.h"
#include "core/placing/neighbour_rules.h"

namespace loam::java {
namespace {

/// Changes the stored blocks of one section. The palette only grows, so other voxels keep their entries.
class SectionEditor {
public:
    SectionEditor(StoredBlocks blocks, bool numeric) : blocks_(std::move(blocks)), numeric_(numeric) {
        std::ranges::transform(blocks_.palette, std::back_inserter(states_), state_of_entry);
    }

    /// Returns whether that changes the voxel.
    bool set(int index, const EncodedBlock& block) {
        std::uint16_t& stored = blocks_.values[index];
        const std::uint16_t value = numeric_ ? block.number : entry_of(block);
        // A palette may list a state twice.
        if (stored == value || (!numeric_ && states_[stored] == block.state)) {
            return false;
        }
        stored = value;
        return true;
    }

    [[nodiscard]] StoredBlocks take() { return std::move(blocks_); }

private:
    std::uint16_t entry_of(const EncodedBlock& block) {
        const auto [known, is_new] = entries_.try_emplace(&block);
        if (is_new) {
            known->second = std::ranges::find(states_, block.state) - states_.begin();
            if (known->second == states_.size()) {
                states_.push_back(block.state);
                blocks_.palette.push_back(block.palette_entry);
            }
        }
        return known->second;
    }

    StoredBlocks blocks_;
    bool numeric_;
    std::vector<std::string> states_;
    std::unordered_map<const EncodedBlock*, std::uint16_t> entries_;
};

class BlockEditWriter {
public:
    BlockEditWriter(EditableChunk& chunk, const Chunk& held, const ChunkEdits& edits, BlockEncoder& encoder,
                    const WorldReader& world)
        : chunk_(chunk), held_(held), edits_(edits), encoder_(encoder), world_(world) {
        for (const auto& [pos, extra] : held.extras) {
            held_extras_[in_world(pos)] = extra;
        }
    }

    BlockOutcome run() {
        for (const auto& [y, cube] : edits_.blocks) {
            write_section(y, cube);
        }
        write_block_entities();
        return std::move(outcome_);
    }

private:
    [[nodiscard]] VoxelPos in_world(VoxelPos pos) const {
        return edits_.pos.origin() + VoxelPos{pos.x & (chunk_size - 1), pos.y, pos.z & (chunk_size - 1)};
    }

    void write_section(int y, const Cube& cube) {
        SectionEditor section(chunk_.blocks(y), chunk_.layout.is_numeric());
        const auto held_section = held_.sections.find(y);
        const VoxelPos corner = edits_.pos.origin() + VoxelPos{0, y * chunk_size, 0};
        std::bitset<blocks_per_section> replaced;
        for (int index = 0; index < blocks_per_section; ++index) {
            if (cube[index] != unedited) {
                const BlockId held = held_section != held_.sections.end() ? held_section->second[index] : air;
                replaced[index] = write_voxel(section, corner + cube_pos(index), cube[index], held);
            }
        }
        if (replaced.any()) {
            chunk_.set_blocks(y, section.take());
            outcome_.replaced.sections[y] = replaced;
            outcome_.changed = true;
        }
    }

    /// Returns whether the block is replaced.
    bool write_voxel(SectionEditor& section, VoxelPos pos, BlockId edit, BlockId held) {
        const auto own = edits_.extras.find(pos);
        const std::string_view extra = own != edits_.extras.end() ? own->second : std::string_view();
        const bool is_new_extra = !extra.empty() && held_extras_[pos] != extra;
        if (edit == held && !is_new_extra) {
            return false;
        }
        const EncodedBlock* block = extra.empty() ? encoder_.encode_plain(edit) : nullptr;
        nbt::Value entity;
        if (block == nullptr) {
            EncodedVoxel voxel =
                encoder_.encode_voxel(edit, pos, extra, [this](VoxelPos other) { return world_.at(other); });
            block = voxel.block;
            entity = std::move(voxel.entity);
        }
        const bool stays = edit == held || (held == air && block->state == "minecraft:air");
        const bool replaced = !stays && section.set(cube_index(pos), *block);
        if (entity && (replaced || is_new_extra || is_other_variant(*block, held))) {
            placed_[pos] = std::move(entity);
        }
        return replaced;
    }

    /// Before 1.13 only the block entity tells beds, banners, heads, pots and note blocks apart.
    [[nodiscard]] bool is_other_variant(const EncodedBlock& block, BlockId held) const {
        if (!chunk_.layout.is_numeric()) {
            return false;
        }
        const std::string old = without_derived_properties(world_.blocks().name(held));
        return base_name(old) != base_name(block.state) ||
               with_properties_of(block.state, old) != block.state;
    }

    void write_block_entities() {
        const std::string_view key = chunk_.layout.block_entities_key();
        if (nbt::Value* list = chunk_.level().find(key)) {
            erase_list_items(*list, [&](const nbt::Value& entity) {
                return outcome_.replaced.contains(position_members(entity));
            });
            for (nbt::Value& entity : list->children) {
                if (auto placed = placed_.extract(in_world(position_members(entity)))) {
                    outcome_.changed |= payload_bytes(entity) != payload_bytes(placed.mapped());
                    entity = std::move(placed.mapped());
                }
            }
        }
        for (auto& entry : placed_) {
            chunk_.list(key).children.push_back(std::move(entry.second));
            outcome_.changed = true;
        }
    }

    EditableChunk& chunk_;
    const Chunk& held_;
    const ChunkEdits& edits_;
    BlockEncoder& encoder_;
    const WorldReader& world_;

    std::map<VoxelPos, std::string_view> held_extras_;
    std::map<VoxelPos, nbt::Value> placed_;
    BlockOutcome outcome_;
};

}  // namespace

BlockOutcome write_block_edits(EditableChunk& chunk, const Chunk& held, const ChunkEdits& edits,
                               BlockEncoder& encoder, const WorldReader& world) {
    return BlockEditWriter(chunk, held, edits, encoder, world).run();
}

}  // namespace loam::java
