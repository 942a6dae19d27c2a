#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>
#include <utility>

namespace loam {

/// Hands out runs of the numbers below a capacity: the smallest gap that fits, and gaps that touch are
/// joined.
class RangeAllocator {
public:
    /// The numbers lie in `shelves` equal parts, and no run crosses from one to the next.
    explicit RangeAllocator(std::uint32_t capacity, std::uint32_t shelves = 1);

    /// The first number of a run of `count`, which is at least one.
    [[nodiscard]] std::optional<std::uint32_t> allocate(std::uint32_t count);
    void release(std::uint32_t first, std::uint32_t count);

    [[nodiscard]] std::uint32_t used() const { return used_; }

private:
    void add_gap(std::uint32_t first, std::uint32_t count);
    void remove_gap(std::uint32_t first, std::uint32_t count);

    /// The gaps as first to count, and as (count, first).
    std::map<std::uint32_t, std::uint32_t> by_place_;
    std::set<std::pair<std::uint32_t, std::uint32_t>> by_size_;
    std::uint32_t shelf_size_;
    std::uint32_t used_ = 0;
};

}  // namespace loam
