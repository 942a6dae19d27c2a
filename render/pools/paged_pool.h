#pragma once

#include <algorithm>
#include <memory>
#include <vector>

#include "render/pools/range_allocator.h"

namespace loam {

/// A run of elements in a PagedPool. With a count of zero it stands for nothing.
struct PoolRange {
    int page = 0;
    std::uint32_t first = 0;
    std::uint32_t count = 0;
};

/// GPU memory that grows and shrinks by whole pages, so nothing is ever copied to make room. Low pages are
/// filled first, and page 0 always exists.
template <class Storage>
class PagedPool {
public:
    /// `Storage(capacity)` makes one page. No range may be longer than one of its shelves.
    explicit PagedPool(std::uint32_t capacity, std::uint32_t shelves = 1)
        : capacity_(capacity), shelves_(shelves) {
        pages_.push_back(std::make_unique<Page>(capacity, shelves));
    }

    [[nodiscard]] PoolRange allocate(std::uint32_t count) {
        for (std::size_t index = 0;; ++index) {
            pages_.resize(std::max(pages_.size(), index + 1));
            if (!pages_[index]) {
                pages_[index] = std::make_unique<Page>(capacity_, shelves_);
            }
            if (const std::optional<std::uint32_t> first = pages_[index]->ranges.allocate(count)) {
                return {static_cast<int>(index), *first, count};
            }
        }
    }

    /// Leaves `range` standing for nothing.
    void release(PoolRange& range) {
        if (range.count > 0) {
            pages_[range.page]->ranges.release(range.first, range.count);
        }
        range = {};
    }

    [[nodiscard]] std::size_t page_count() const {
        return pages_.size() - std::count(pages_.begin(), pages_.end(), nullptr);
    }

    /// Gives empty pages back to the driver.
    void trim() {
        for (std::size_t index = 1; index < pages_.size(); ++index) {
            if (pages_[index] && pages_[index]->ranges.used() == 0) {
                pages_[index].reset();
            }
        }
    }

    [[nodiscard]] Storage& operator[](int page) { return pages_[page]->storage; }
    [[nodiscard]] const Storage& operator[](int page) const { return pages_[page]->storage; }

private:
    struct Page {
        Page(std::uint32_t capacity, std::uint32_t shelves) : storage(capacity), ranges(capacity, shelves) {}

        Storage storage;
        RangeAllocator ranges;
    };

    std::uint32_t capacity_;
    std::uint32_t shelves_;
    std::vector<std::unique_ptr<Page>> pages_;
};

}  // namespace loam
