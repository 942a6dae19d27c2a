#pragma once

#include <string>

#include "core/game/java_encode/chunk_layout.h"
#include "core/placing/neighbour_rules.h"

namespace loam::java {

/// What is known of a block before it is written for a version.
struct SourceBlock {
    std::string name;
    /// As the newest version spells it, with the properties that were given.
    std::string given;
    /// What neighbour rules see: complete, but for the properties that its own rule has to find.
    NamedLook seen;
    NeighbourRule rule = nullptr;
    /// Whether it is a door or a tall plant that does not say which half it is.
    bool lacks_half = false;
    /// Whether it is a node of Luanti whose counterpart depends on its neighbours.
    bool is_incomplete_node = false;

    [[nodiscard]] bool depends_on_neighbours() const {
        return rule != nullptr || lacks_half || is_incomplete_node;
    }
};

[[nodiscard]] SourceBlock describe_source_block(std::string name, std::string given,
                                                const BlockCatalog& catalog, ChunkLayout layout);

}  // namespace loam::java
