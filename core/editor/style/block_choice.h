#pragma once

#include <string>
#include <vector>

#include "core/base/signal.h"

namespace loam {

/// The block that tools build with, and the last few before it. They are kept by name, since ids belong to
/// one world.
class BlockChoice {
public:
    static constexpr int slot_count = 9;

    BlockChoice() { restore({}); }

    /// Fills the slots with the valid ones of `names`, and then with common blocks. The first is chosen.
    void restore(std::vector<std::string> names);

    [[nodiscard]] const std::string& chosen() const { return by_use_.front(); }
    /// A new block takes the least recently used (LRU) slot, so the others keep their number keys.
    void choose(const std::string& name);

    /// By slot.
    [[nodiscard]] const std::vector<std::string>& recent() const { return slots_; }

    /// In the order in which they were added.
    [[nodiscard]] const std::vector<std::string>& favourites() const { return favourites_; }
    [[nodiscard]] bool is_favourite(const std::string& name) const;
    /// A malformed name is ignored.
    void set_favourite(const std::string& name, bool favourite);

    Signal<> changed;
    Signal<> favourites_changed;

private:
    std::vector<std::string> slots_;
    /// The same names, the most recently used first.
    std::vector<std::string> by_use_;
    std::vector<std::string> favourites_;
};

}  // namespace loam
