#pragma once

#include <atomic>
#include <deque>
#include <mutex>

#include "core/formats/format.h"
#include "core/placing/neighbour_rules.h"

// Old Minecraft and Luanti omit block state that can be derived from neighbours.

namespace loam {

/// Applies the rules of neighbour_rules.h to sections. Thread-safe.
class BlockJoiner {
public:
    /// `blocks` must outlive it.
    explicit BlockJoiner(BlockTable& blocks) : blocks_(blocks), by_id_(BlockTable::capacity) {}

    /// Returns `section`, which is at `pos`, with the derived properties. `section_at` gives the sections
    /// around it as they were before joining, so order does not matter.
    [[nodiscard]] SectionPtr complete(SectionPos pos, const SectionPtr& section,
                                      const std::function<SectionPtr(SectionPos)>& section_at) const;

private:
    struct Known {
        NamedLook block;
        NeighbourRule rule = nullptr;
    };

    [[nodiscard]] const Known& known(BlockId block) const;

    BlockTable& blocks_;
    mutable std::vector<std::atomic<const Known*>> by_id_;
    mutable std::mutex mutex_;
    mutable std::deque<Known> known_;
};

/// Joins everything that has been read.
void join_neighbours(const ReadJob& job);

}  // namespace loam
