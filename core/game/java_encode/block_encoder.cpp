#include "core/game/java_encode/block_encoder.h"

#include <fmt/format.h>

#include <algorithm>
#include <atomic>
#include <deque>
#include <mutex>

#include "core/blocks/block_name.h"
#include "core/formats/counterparts.h"
#include "core/formats/upgrade/lasting_state.h"
#include "core/game/java_encode/block_entity_encoder.h"
#include "core/game/java_encode/source_block.h"
#include "core/game/java_encode/state_encoder.h"

namespace loam::java {

class BlockEncoder::Cache {
public:
    Cache(const BlockTable& blocks, EncoderOptions options)
        : blocks_(blocks),
          options_(std::move(options)),
          states_(blocks.catalog(), options_),
          sources_(BlockTable::capacity),
          alone_(BlockTable::capacity) {}

    const EncodedBlock* encode_plain(BlockId block) {
        if (source_of(block).depends_on_neighbours()) {
            return nullptr;
        }
        const EncodedBlock& encoded = encode_alone(block);
        return encoded.entity_id.empty() ? &encoded : nullptr;
    }

    EncodedVoxel encode_voxel(BlockId block, VoxelPos pos, std::string_view extra, const BlockAt& block_at) {
        const SourceBlock& source = source_of(block);
        StoredEntity stored = decode_extra(extra);
        const std::string state =
            source.depends_on_neighbours() ? state_among(block, pos, block_at) : source.given;
        // A world may be from before Loam did this on reading.
        const std::string flat = stored.data ? stored.flatten(state) : state;

        const std::scoped_lock lock(mutex_);
        EncodedVoxel voxel{&states_.encode(flat)};
        voxel.entity = encode_block_entity(std::move(stored), *voxel.block, options_, entity_losses_);
        voxel.entity.set("x", nbt::make_int(pos.x));
        voxel.entity.set("y", nbt::make_int(pos.y));
        voxel.entity.set("z", nbt::make_int(pos.z));
        return voxel;
    }

    void report(Notices& notices) const {
        const std::scoped_lock lock(mutex_);
        const std::string label = version_label(options_.version);
        Notices all;
        states_.report(all);
        JavaLosses{.not_upgraded = entity_losses_.not_upgraded}.report(all, options_.version);
        notice_names(
            all,
            fmt::format("Block entities are newer than {}, which may keep no more than their text and items",
                        label),
            entity_losses_.downgraded);
        notice_names(all,
                     fmt::format("Block entities were left out, since their blocks have none in {}", label),
                     entity_losses_.left_out);
        notice_names(all, "Extra data of blocks was left out, since Minecraft cannot hold it",
                     foreign_extras_);
        for (std::string& notice : all) {
            if (std::ranges::count(notices, notice) == 0) {
                notices.push_back(std::move(notice));
            }
        }
    }

private:
    const SourceBlock& source_of(BlockId block) {
        if (const SourceBlock* known = sources_[block].load(std::memory_order_acquire)) {
            return *known;
        }
        const std::scoped_lock lock(mutex_);
        if (sources_[block] == nullptr) {
            const std::string name = blocks_.name(block);
            sources_[block] = &source_store_.emplace_back(describe_source_block(
                name, states_.newest_state(name), *blocks_.catalog(), {options_.version}));
        }
        return *sources_[block];
    }

    const EncodedBlock& encode_alone(BlockId block) {
        if (const EncodedBlock* known = alone_[block].load(std::memory_order_acquire)) {
            return *known;
        }
        const std::string& state = source_of(block).given;
        const std::scoped_lock lock(mutex_);
        alone_[block] = &states_.encode(state);
        return *alone_[block];
    }

    std::string state_among(BlockId block, VoxelPos pos, const BlockAt& block_at) {
        const SourceBlock& source = source_of(block);
        const auto source_at = [&](VoxelPos offset) -> const SourceBlock& {
            return offset == VoxelPos{} ? source : source_of(block_at(pos + offset));
        };
        if (source.is_incomplete_node) {
            return java_counterpart_among([&](VoxelPos offset) { return source_at(offset).name; },
                                          *blocks_.catalog());
        }
        if (source.lacks_half) {
            int below = 0;
            while (pos.y - below > world_bottom && &source_at({0, -1 - below, 0}) == &source) {
                ++below;
            }
            return with_property(source.given, "half", below % 2 == 0 ? "lower" : "upper");
        }
        return with_properties_of(
            source.rule([&](VoxelPos offset) -> const NamedLook& { return source_at(offset).seen; }),
            source.given);
    }

    /// The data is missing if there is none that Minecraft can hold.
    StoredEntity decode_extra(std::string_view extra) {
        std::string kind;
        try {
            StoredEntity stored = extra.empty() ? StoredEntity{} : StoredEntity::decode(extra);
            if (!stored.data["id"].text().starts_with("luanti:")) {
                return stored;
            }
            kind = "the metadata of Luanti's nodes";
        } catch (const Error&) {
            kind = "damaged data";
        }
        const std::scoped_lock lock(mutex_);
        foreign_extras_.insert(kind);
        return {};
    }

    const BlockTable& blocks_;
    EncoderOptions options_;

    /// Guards all below, but for reading the two tables by block id.
    mutable std::mutex mutex_;
    StateEncoder states_;
    std::deque<SourceBlock> source_store_;
    std::vector<std::atomic<const SourceBlock*>> sources_;
    std::vector<std::atomic<const EncodedBlock*>> alone_;
    BlockEntityLosses entity_losses_;
    std::set<std::string> foreign_extras_;
};

BlockEncoder::BlockEncoder(const BlockTable& blocks, EncoderOptions options)
    : cache_(std::make_unique<Cache>(blocks, std::move(options))) {}

BlockEncoder::~BlockEncoder() = default;

const EncodedBlock* BlockEncoder::encode_plain(BlockId block) {
    return cache_->encode_plain(block);
}

EncodedVoxel BlockEncoder::encode_voxel(BlockId block, VoxelPos pos, std::string_view extra,
                                        const BlockAt& block_at) {
    return cache_->encode_voxel(block, pos, extra, block_at);
}

void BlockEncoder::report(Notices& notices) const {
    cache_->report(notices);
}

}  // namespace loam::java
