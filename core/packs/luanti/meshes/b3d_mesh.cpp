#include <algorithm>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtc/quaternion.hpp>

#include "core/base/bytes.h"
#include "core/packs/luanti/meshes/node_mesh.h"

// Blitz3D's format is a tree of chunks, each a tag, a length and a body. Bones and keys are skipped, since
// Luanti draws a node's mesh in its bind pose.

namespace loam::luanti {
namespace {

constexpr int max_b3d_depth = 64;

struct B3dChunk {
    std::string_view tag;
    ByteReader body;
};

B3dChunk take_b3d_chunk(ByteReader& reader) {
    const std::string_view tag = reader.take(4);
    return {tag, ByteReader(reader.take(reader.little_endian<std::uint32_t>()))};
}

template <std::size_t count>
std::array<float, count> take_b3d_floats(ByteReader& reader) {
    return reader.little_endian<std::array<float, count>>();
}

std::vector<MeshCorner> read_b3d_vertices(ByteReader reader, const glm::mat4& transform) {
    const auto flags = reader.little_endian<std::uint32_t>();
    const auto sets = reader.little_endian<std::uint32_t>();
    const auto set_size = reader.little_endian<std::uint32_t>();
    if (sets > 8 || set_size > 4) {
        throw Error("its vertices have too many texture coordinates");
    }
    // A normal and a colour.
    const std::size_t skipped_floats = ((flags & 1) != 0 ? 3 : 0) + ((flags & 2) != 0 ? 4 : 0);
    std::vector<MeshCorner> vertices;
    while (!reader.at_end()) {
        const auto [x, y, z] = take_b3d_floats<3>(reader);
        reader.take(skipped_floats * sizeof(float));
        ByteReader coordinates(reader.take(sizeof(float) * sets * set_size));
        const auto [u, v] =
            sets > 0 && set_size > 1 ? take_b3d_floats<2>(coordinates) : std::array<float, 2>{};
        vertices.push_back({transform * glm::vec4(x, y, z, 1), {u, v}});
    }
    return vertices;
}

class B3dMeshReader {
public:
    /// Reads the chunks in the file's root or in a node.
    void read_children(ByteReader reader, const glm::mat4& transform, int depth) {
        if (depth > max_b3d_depth) {
            throw Error("its nodes are nested too deeply");
        }
        while (!reader.at_end()) {
            const B3dChunk chunk = take_b3d_chunk(reader);
            if (chunk.tag == "NODE") {
                read_node(chunk.body, transform, depth);
            } else if (chunk.tag == "MESH") {
                read_geometry(chunk.body, transform);
            }
        }
    }

    NodeMesh take() { return std::move(mesh_); }

private:
    void read_node(ByteReader reader, const glm::mat4& parent, int depth) {
        // The name ends in a zero byte.
        reader.take(std::min(reader.rest().find('\0'), reader.left()) + 1);
        const auto [x, y, z] = take_b3d_floats<3>(reader);
        const auto [width, height, length] = take_b3d_floats<3>(reader);
        const auto [w, i, j, k] = take_b3d_floats<4>(reader);
        // The file holds the conjugate of the quaternion that GLM expects.
        const glm::mat4 rotation = glm::mat4_cast(glm::normalize(glm::quat(w, -i, -j, -k)));
        read_children(reader,
                      glm::scale(glm::translate(parent, {x, y, z}) * rotation, {width, height, length}),
                      depth + 1);
    }

    void read_geometry(ByteReader reader, const glm::mat4& transform) {
        constexpr std::size_t brush_bytes = 4;
        reader.take(brush_bytes);
        std::vector<MeshCorner> vertices;
        while (!reader.at_end()) {
            B3dChunk chunk = take_b3d_chunk(reader);
            if (chunk.tag == "VRTS") {
                vertices = read_b3d_vertices(chunk.body, transform);
            } else if (chunk.tag == "TRIS") {
                chunk.body.take(brush_bytes);
                read_triangles(chunk.body, vertices);
            }
        }
    }

    /// Each list of triangles takes the next tile.
    void read_triangles(ByteReader reader, std::span<const MeshCorner> vertices) {
        while (!reader.at_end()) {
            const auto [a, b, c] = reader.little_endian<std::array<std::uint32_t, 3>>();
            if (std::max({a, b, c}) >= vertices.size()) {
                throw Error("a triangle has a vertex that does not exist");
            }
            // Front faces are clockwise in the file.
            mesh_.add_polygon(std::array{vertices[a], vertices[c], vertices[b]}, tile_);
        }
        ++tile_;
    }

    NodeMesh mesh_;
    int tile_ = 0;
};

}  // namespace

NodeMesh read_b3d_mesh(std::string_view bytes) {
    if (!bytes.starts_with("BB3D")) {
        throw Error("it is not a B3D file");
    }
    ByteReader file(bytes);
    ByteReader root = take_b3d_chunk(file).body;
    constexpr std::size_t version_bytes = 4;
    root.take(version_bytes);
    B3dMeshReader reader;
    reader.read_children(root, glm::scale(glm::mat4(1), {1, 1, -1}), 0);
    NodeMesh mesh = reader.take();
    if (mesh.faces.empty()) {
        throw Error("it has no faces");
    }
    return mesh;
}

}  // namespace loam::luanti
