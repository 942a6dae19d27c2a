#include "core/blocks/block_table.h"

#include <utility>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/blocks/block_name.h"

namespace loam {

BlockTable::BlockTable(CatalogPtr catalog)
    : catalog_(std::move(catalog)), traits_(capacity + 1), appearances_(capacity + 1) {
    intern("air");
}

BlockId BlockTable::intern(std::string_view name) {
    std::string key(name);
    const std::scoped_lock lock(mutex_);
    if (const auto found = ids_.find(key); found != ids_.end()) {
        return found->second;
    }
    // A file that lists such a name would not open again.
    if (!is_block_name(name)) {
        throw Error("\"" + printable(name) + "\" is malformed, or too long, for the name of a block");
    }
    if (names_.size() == capacity) {
        throw Error("a world cannot hold more than " + std::to_string(capacity) + " kinds of block");
    }
    const auto block = static_cast<BlockId>(names_.size());
    traits_[block] = looks_.emplace_back(catalog_->look(name)).traits;
    names_.push_back(key);
    ids_.emplace(std::move(key), block);
    size_ = names_.size();
    return block;
}

void BlockTable::set_catalog(CatalogPtr catalog, std::vector<BlockLook> known) {
    catalog_ = std::move(catalog);
    for (std::size_t block = 0; block < names_.size(); ++block) {
        looks_[block] = block < known.size() ? known[block] : catalog_->look(names_[block]);
        traits_[block] = looks_[block].traits;
        appearances_[block] = nullptr;
    }
    baked_.clear();
}

const Appearance& BlockTable::bake(BlockId block) const {
    if (block >= size_) {
        return appearance(air);
    }
    // Baking may decode a large texture, so it holds no lock. Of two threads that race, the first wins.
    AppearancePtr baked = catalog_->appearance(name(block));
    const std::scoped_lock lock(mutex_);
    if (appearances_[block] == nullptr) {
        appearances_[block] = baked_.emplace_back(block, std::move(baked)).second.get();
    }
    return *appearances_[block];
}

std::vector<BlockId> BlockTable::baked_blocks(std::size_t first) const {
    const std::scoped_lock lock(mutex_);
    std::vector<BlockId> blocks;
    for (std::size_t index = first; index < baked_.size(); ++index) {
        blocks.push_back(baked_[index].first);
    }
    return blocks;
}

std::string BlockTable::name(BlockId block) const {
    const std::scoped_lock lock(mutex_);
    return names_.at(block);
}

BlockLook BlockTable::look(BlockId block) const {
    const std::scoped_lock lock(mutex_);
    return looks_.at(block);
}

std::vector<std::string> BlockTable::names(std::size_t first) const {
    const std::scoped_lock lock(mutex_);
    return {names_.begin() + static_cast<std::ptrdiff_t>(first), names_.end()};
}

}  // namespace loam
