#pragma once

#include <array>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <span>
#include <string_view>
#include <vector>

namespace loam::luanti {

struct MeshCorner {
    /// In Loam's axes, from the node's centre.
    glm::vec3 position{};
    glm::vec2 uv{};
};

struct MeshFace {
    /// Anticlockwise, as seen from the front. A triangle repeats its last corner.
    std::array<MeshCorner, 4> corners;
    /// The index of the node's tile that it shows.
    int tile = 0;
};

/// The static mesh of a node.
struct NodeMesh {
    static constexpr std::size_t max_faces = 16'384;

    std::vector<MeshFace> faces;

    /// Cuts a polygon into a fan of flat quads and triangles. Throws Error beyond `max_faces`, and for a
    /// coordinate that is far out of range.
    void add_polygon(std::span<const MeshCorner> corners, int tile);

    /// Whether the faces enclose a volume and face out of it, so that their backs cannot be seen.
    [[nodiscard]] bool is_watertight() const;
};

/// Both read as Luanti does, and throw Error for a damaged file or one without faces.
[[nodiscard]] NodeMesh read_obj_mesh(std::string_view bytes);
[[nodiscard]] NodeMesh read_b3d_mesh(std::string_view bytes);

}  // namespace loam::luanti
