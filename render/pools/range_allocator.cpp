#include "render/pools/range_allocator.h"

namespace loam {

RangeAllocator::RangeAllocator(std::uint32_t capacity, std::uint32_t shelves)
    : shelf_size_(capacity / shelves) {
    for (std::uint32_t shelf = 0; shelf < shelves; ++shelf) {
        add_gap(shelf * shelf_size_, shelf_size_);
    }
}

std::optional<std::uint32_t> RangeAllocator::allocate(std::uint32_t count) {
    const auto fit = by_size_.lower_bound({count, 0});
    if (fit == by_size_.end()) {
        return std::nullopt;
    }
    const auto [size, first] = *fit;
    remove_gap(first, size);
    if (size > count) {
        add_gap(first + count, size - count);
    }
    used_ += count;
    return first;
}

void RangeAllocator::release(std::uint32_t first, std::uint32_t count) {
    used_ -= count;
    if (const auto after = by_place_.find(first + count);
        after != by_place_.end() && after->first % shelf_size_ != 0) {
        count += after->second;
        remove_gap(after->first, after->second);
    }
    if (const auto next = by_place_.lower_bound(first); next != by_place_.begin()) {
        if (const auto [start, size] = *std::prev(next); start + size == first && first % shelf_size_ != 0) {
            remove_gap(start, size);
            first = start;
            count += size;
        }
    }
    add_gap(first, count);
}

void RangeAllocator::add_gap(std::uint32_t first, std::uint32_t count) {
    by_place_.emplace(first, count);
    by_size_.emplace(count, first);
}

void RangeAllocator::remove_gap(std::uint32_t first, std::uint32_t count) {
    by_place_.erase(first);
    by_size_.erase({count, first});
}

}  // namespace loam
