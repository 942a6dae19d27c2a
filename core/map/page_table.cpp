#include "core/map/page_table.h"

#include <unordered_set>
#include <utility>

namespace loam {
namespace {

constexpr int window = PageTable::window;

int entry_index(PageId id) {
    return (id.level * window + (id.z & (window - 1))) * window + (id.x & (window - 1));
}

PageId first_in_window(int level, VoxelPos eye) {
    const PageId middle = PageId::at(level, eye.x, eye.z);
    return {level, middle.x - window / 2, middle.z - window / 2};
}

}  // namespace

void PageTable::request(std::span<const PageId> pages, VoxelPos eye) {
    std::unordered_set<PageId, PageId::Hash> all;
    for_each_page(top_page_level, Box{eye, eye}.grown(PageId::texels << top_page_level),
                  [&](PageId id) { all.insert(id); });
    for (PageId id : pages) {
        while (id.level < top_page_level && all.insert(id).second) {
            id = id.parent();
        }
    }
    wanted_.assign(all.begin(), all.end());
    std::ranges::sort(wanted_, std::greater());
    // Half a level would show as patches.
    if (wanted_.size() > slots_.size()) {
        std::erase_if(wanted_,
                      [level = wanted_[slots_.size()].level](PageId id) { return id.level <= level; });
    }
    ++clock_;
    for (const PageId id : wanted_) {
        if (const auto found = resident_.find(id); found != resident_.end()) {
            slots_[found->second].wanted_at = clock_;
        }
    }
}

int PageTable::place(PageId id) {
    if (const auto found = resident_.find(id); found != resident_.end()) {
        return found->second;
    }
    const auto oldest = std::ranges::min_element(slots_, {}, &Slot::wanted_at);
    if (const std::optional<PageId> evicted = oldest->page) {
        resident_.erase(*evicted);
    }
    *oldest = {id, clock_};
    refreshed_at_.reset();
    return resident_[id] = static_cast<int>(oldest - slots_.begin());
}

void PageTable::drop(PageId id) {
    if (const auto node = resident_.extract(id)) {
        slots_[node.mapped()] = {};
        refreshed_at_.reset();
    }
}

std::vector<int> PageTable::refresh(VoxelPos eye) {
    const PageId home = PageId::at(0, eye.x, eye.z);
    if (std::exchange(refreshed_at_, home) == home) {
        return {};
    }
    std::vector<Entry> fresh(entries_.size());
    for (const auto& [id, slot] : resident_) {
        const PageId first = first_in_window(id.level, eye);
        if (std::min(id.x - first.x, id.z - first.z) >= 0 &&
            std::max(id.x - first.x, id.z - first.z) < window) {
            fresh[entry_index(id)] = {static_cast<std::uint16_t>(slot), static_cast<std::uint16_t>(id.level)};
        }
    }
    for (int level = top_page_level - 1; level >= 0; --level) {
        const PageId first = first_in_window(level, eye);
        for (int index = 0; index < window * window; ++index) {
            const PageId id{level, first.x + index % window, first.z + index / window};
            Entry& entry = fresh[entry_index(id)];
            entry = entry.level == level ? entry : fresh[entry_index(id.parent())];
        }
    }
    std::vector<int> rows;
    for (int row = 0; row < levels * window; ++row) {
        if (!std::equal(&fresh[row * window], &fresh[row * window] + window, &entries_[row * window])) {
            rows.push_back(row);
        }
    }
    entries_ = std::move(fresh);
    return rows;
}

}  // namespace loam
