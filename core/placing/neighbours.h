#pragma once

#include <functional>
#include <string>

#include "core/blocks/block_catalog.h"
#include "core/blocks/block_name.h"
#include "core/blocks/java_catalog.h"

// The vocabulary of rules that look at the blocks around one block. A heading is an index into `compass`.

namespace loam {

struct NamedLook {
    std::string name;
    BlockLook look;
};

/// Returns the block at an offset from the one in question.
using Neighbours = std::function<const NamedLook&(VoxelPos offset)>;

/// What a block update sees: the world after an edit, and before it.
struct BlockUpdate {
    Neighbours now;
    Neighbours before;
    const BlockCatalog& catalog;
    /// The data version of Minecraft whose rules apply.
    int version = 0;

    [[nodiscard]] bool is_new(VoxelPos offset) const { return now(offset).name != before(offset).name; }
};

inline constexpr VoxelPos itself{};
inline constexpr VoxelPos overhead{0, 1, 0};

/// Minecraft's word for each Facing.
inline constexpr std::array<std::string_view, 6> direction_words{"west", "east",  "down",
                                                                 "up",   "north", "south"};

[[nodiscard]] inline VoxelPos step_toward(int heading) {
    return normal_of(compass_facings[heading & 3]);
}

/// `facing` must be horizontal.
[[nodiscard]] inline int heading_toward(Facing facing) {
    return static_cast<int>(std::ranges::find(compass_facings, facing) - compass_facings.begin());
}

/// Whether it is a block of Minecraft that matches one of `patterns`.
[[nodiscard]] inline bool is_one_of(const NamedLook& block, std::string_view patterns) {
    return matches_any(patterns, java::path_of(block.name));
}

[[nodiscard]] inline bool is_top_half(std::string_view name) {
    return property_of(name, "half") == "top";
}

[[nodiscard]] inline bool has_flag(std::string_view name, std::string_view key) {
    return property_of(name, key) == "true";
}

[[nodiscard]] inline std::string with_flag(std::string_view name, std::string_view key, bool value) {
    return with_property(name, key, value ? "true" : "false");
}

[[nodiscard]] inline std::string with_heading(std::string_view name, int heading) {
    return with_property(name, "facing", compass[heading & 3]);
}

/// Like `with_property`, but leaves the default out, so that the name still matches generated blocks.
[[nodiscard]] inline std::string with_property_unless(std::string_view name, std::string_view key,
                                                      std::string_view value, std::string_view initial) {
    return value == initial && property_of(name, key).empty() ? std::string(name)
                                                              : with_property(name, key, value);
}

template <class Test>
[[nodiscard]] std::string with_side_flags(std::string name, Test connects) {
    for (int heading = 0; heading < 4; ++heading) {
        name = with_flag(name, compass[heading], connects(heading));
    }
    return name;
}

}  // namespace loam
