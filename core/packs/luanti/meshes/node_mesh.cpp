#include "core/packs/luanti/meshes/node_mesh.h"

#include <fmt/format.h>

#include <algorithm>
#include <glm/glm.hpp>

#include "core/base/error.h"
#include "core/base/hash.h"

namespace loam::luanti {
namespace {

/// Whether the two triangles of the quad lie in one plane and face the same way.
bool is_flat_quad(const MeshFace& face) {
    const glm::vec3 origin = face.corners[0].position;
    const glm::vec3 diagonal = face.corners[2].position - origin;
    const glm::vec3 first = glm::cross(face.corners[1].position - origin, diagonal);
    const glm::vec3 second = glm::cross(diagonal, face.corners[3].position - origin);
    return glm::dot(first, second) > 0.9999F * glm::length(first) * glm::length(second);
}

bool is_in_mesh_range(const MeshCorner& corner) {
    constexpr float limit = 1e5F;
    return glm::length(corner.position) < limit && glm::length(corner.uv) < limit;
}

std::uint64_t welded_vertex(glm::vec3 position) {
    const glm::ivec3 cell(glm::round(position * 4096.0F));
    return hash_values(0, cell.x, cell.y, cell.z);
}

}  // namespace

void NodeMesh::add_polygon(std::span<const MeshCorner> corners, int tile) {
    if (!std::ranges::all_of(corners, is_in_mesh_range)) {
        throw Error("a coordinate is out of range");
    }
    for (std::size_t next = 1; next + 1 < corners.size(); ++next) {
        if (faces.size() == max_faces) {
            throw Error(fmt::format("it has more than {} faces", max_faces));
        }
        const MeshCorner& third = corners[next + 1];
        MeshFace face{{corners[0], corners[next], third, corners[std::min(next + 2, corners.size() - 1)]},
                      tile};
        if (next + 2 < corners.size() && is_flat_quad(face)) {
            ++next;
        } else {
            face.corners[3] = third;
        }
        faces.push_back(face);
    }
}

bool NodeMesh::is_watertight() const {
    // In a closed surface each edge is run along once in each direction, so their hashes cancel.
    std::uint64_t unpaired = 0;
    float volume = 0;
    for (const MeshFace& face : faces) {
        const auto at = [&](std::size_t corner) { return face.corners[corner % 4].position; };
        for (std::size_t corner = 0; corner < 4; ++corner) {
            const std::uint64_t from = welded_vertex(at(corner));
            const std::uint64_t to = welded_vertex(at(corner + 1));
            unpaired += hash_values(0, from, to) - hash_values(0, to, from);
        }
        volume += glm::dot(at(0), glm::cross(at(2) - at(0), at(3) - at(1)));
    }
    return unpaired == 0 && volume > 0;
}

}  // namespace loam::luanti
