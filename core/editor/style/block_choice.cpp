#include "core/editor/style/block_choice.h"

#include <algorithm>

#include "core/blocks/block_name.h"

namespace loam {

void BlockChoice::restore(std::vector<std::string> names) {
    names.insert(names.end(), {"loam:brick", "loam:stone", "loam:oak_planks", "loam:oak_log", "loam:plaster",
                               "loam:glass", "loam:roof_tile", "loam:oak_stairs", "loam:lamp_warm"});
    slots_.clear();
    for (const std::string& name : names) {
        if (slots_.size() < slot_count && is_block_name(name) && std::ranges::count(slots_, name) == 0) {
            slots_.push_back(name);
        }
    }
    by_use_ = slots_;
    changed.emit();
}

void BlockChoice::choose(const std::string& name) {
    if (std::ranges::count(slots_, name) == 0) {
        *std::ranges::find(slots_, by_use_.back()) = name;
        by_use_.back() = name;
    }
    const auto used = std::ranges::find(by_use_, name);
    std::rotate(by_use_.begin(), used, used + 1);
    changed.emit();
}

bool BlockChoice::is_favourite(const std::string& name) const {
    return std::ranges::count(favourites_, name) > 0;
}

void BlockChoice::set_favourite(const std::string& name, bool favourite) {
    if (favourite == is_favourite(name) || !is_block_name(name)) {
        return;
    }
    if (favourite) {
        favourites_.push_back(name);
    } else {
        std::erase(favourites_, name);
    }
    favourites_changed.emit();
}

}  // namespace loam
