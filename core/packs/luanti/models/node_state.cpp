#include "core/packs/luanti/models/node_state.h"

#include <glm/glm.hpp>

#include "core/math/vector.h"

namespace loam::luanti {

int NodeState::wallmounted() const {
    constexpr int on_floor = 1;
    return node.paramtype2.ends_with("wallmounted") ? param2 & 7 : on_floor;
}

glm::mat3 NodeState::rotation() const {
    // On a wall, the node's top points away from it and its back points up.
    constexpr std::array<int, 8> facedir_of_wallmounted{20, 0, 17, 15, 8, 6, 21, 1};
    int facedir = facedir_of_wallmounted[wallmounted()];
    if (node.paramtype2.ends_with("facedir")) {
        facedir = param2;
    } else if (node.paramtype2.ends_with("4dir")) {
        facedir = param2 & 3;
    }
    const NodeFrame frame = frame_of_facedir(facedir);
    const glm::vec3 top = to_vector(frame.top);
    const glm::vec3 front = -to_vector(frame.back);
    return {glm::cross(top, front), top, front};
}

glm::mat3 NodeState::fine_rotation() const {
    if (node.paramtype2 == "colordegrotate") {
        return rotation_about(1, 15.0F * (param2 & 31));
    }
    return rotation_about(1, node.paramtype2 == "degrotate" ? 1.5F * param2 : 0);
}

std::optional<int> NodeState::palette_index() const {
    if (node.palette.empty() || !node.paramtype2.starts_with("color")) {
        return std::nullopt;
    }
    switch (node.orientation_type()) {
    case ParamType2::none:
        return param2;
    case ParamType2::color_four_dir:
        return param2 & ~3;
    case ParamType2::colorwallmounted:
        return param2 & ~7;
    default:
        return param2 & ~31;
    }
}

glm::mat3 rotation_about(int axis, float degrees) {
    glm::vec2 turned(std::cos(glm::radians(degrees)), std::sin(glm::radians(degrees)));
    if (std::fmod(degrees, 90.0F) == 0) {
        turned = glm::round(turned);
    }
    const int first = (axis + 1) % 3;
    const int second = (axis + 2) % 3;
    glm::mat3 matrix(1);
    matrix[first][first] = matrix[second][second] = turned.x;
    matrix[first][second] = turned.y;
    matrix[second][first] = -turned.y;
    return matrix;
}

}  // namespace loam::luanti
