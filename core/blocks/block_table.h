#pragma once

#include <atomic>
#include <mutex>
#include <string>
#include <unordered_map>
#include <vector>

#include "core/blocks/block_catalog.h"

namespace loam {

/// One world's block names by id, with their looks. It only grows, so an id never changes its meaning.
/// Thread-safe.
class BlockTable {
public:
    /// Every id but `unedited`.
    static constexpr std::size_t capacity = unedited;

    explicit BlockTable(CatalogPtr catalog = BlockCatalog::built_in());

    /// Returns the id of `name`, adding it if it is new. Throws Error if the name is malformed or the table
    /// is full.
    BlockId intern(std::string_view name);

    [[nodiscard]] std::string name(BlockId block) const;
    [[nodiscard]] BlockLook look(BlockId block) const;
    /// What edits and exports go by, whatever the packs. Takes no lock, so it suits inner loops.
    [[nodiscard]] const BlockTraits& traits(BlockId block) const { return traits_[block]; }

    /// Bakes the block's model on first use, and takes no lock after that.
    [[nodiscard]] const Appearance& appearance(BlockId block) const {
        const Appearance* baked = appearances_[block].load(std::memory_order_acquire);
        return baked != nullptr ? *baked : bake(block);
    }
    /// What meshing, lighting, picking and collision go by.
    [[nodiscard]] const BlockTraits& drawn_traits(BlockId block) const { return appearance(block).traits; }
    /// The mean colour from above, in the default biome.
    [[nodiscard]] Rgba colour(BlockId block) const {
        return appearance(block).colour_in(catalog_->default_biome());
    }
    /// The blocks that have been baked, in order, from the `first` of those on.
    [[nodiscard]] std::vector<BlockId> baked_blocks(std::size_t first) const;

    [[nodiscard]] std::size_t size() const { return size_; }
    /// The names of the ids from `first` on.
    [[nodiscard]] std::vector<std::string> names(std::size_t first = 0) const;
    [[nodiscard]] const CatalogPtr& catalog() const { return catalog_; }
    /// Looks up every block's look again. Not thread-safe: it needs exclusive access to the table.
    /// `known` has the new looks of the first ids, so that they can be looked up beforehand.
    void set_catalog(CatalogPtr catalog, std::vector<BlockLook> known = {});

private:
    const Appearance& bake(BlockId block) const;

    CatalogPtr catalog_;
    /// Sized for every id from the start, so that it never reallocates under a lock-free reader.
    std::vector<BlockTraits> traits_;
    mutable std::vector<std::atomic<const Appearance*>> appearances_;
    std::atomic<std::size_t> size_ = 0;

    mutable std::mutex mutex_;
    std::vector<std::string> names_;
    std::vector<BlockLook> looks_;
    std::unordered_map<std::string, BlockId> ids_;
    mutable std::vector<std::pair<BlockId, AppearancePtr>> baked_;
};

}  // namespace loam
