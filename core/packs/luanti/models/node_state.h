#pragma once

#include <glm/mat3x3.hpp>

#include "core/packs/luanti/nodes/node_definition.h"

namespace loam::luanti {

/// A node with its `param2`, and what that means for it.
struct NodeState {
    const NodeDefinition& node;
    std::uint8_t param2 = 0;
    /// The sides on which the block's name says that it connects. Only collision boxes depend on them.
    FacingBits connected = 0;

    /// From 0 to 7. A node that is not `wallmounted` stands on the floor.
    [[nodiscard]] int wallmounted() const;
    /// The rotation that `facedir`, `4dir` or `wallmounted` gives.
    [[nodiscard]] glm::mat3 rotation() const;
    /// The rotation that `degrotate` gives.
    [[nodiscard]] glm::mat3 fine_rotation() const;
    /// The index into a palette that is stretched to 256 colours, if the node uses one.
    [[nodiscard]] std::optional<int> palette_index() const;
};

/// Anticlockwise, as seen from the positive end of the axis. Exact for multiples of 90 degrees.
[[nodiscard]] glm::mat3 rotation_about(int axis, float degrees);

}  // namespace loam::luanti
