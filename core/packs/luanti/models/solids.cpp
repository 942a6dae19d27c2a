#include "core/packs/luanti/models/solids.h"

#include <glm/glm.hpp>

#include "core/blocks/block_name.h"

namespace loam::luanti {
namespace {

Cuboid rotated_cuboid(Cuboid cuboid, const glm::mat3& rotation) {
    const glm::vec3 first = rotation * cuboid.low;
    const glm::vec3 second = rotation * cuboid.high;
    cuboid.low = glm::min(first, second);
    cuboid.high = glm::max(first, second);
    return cuboid;
}

/// Whether the backs of faces can be seen through the tile.
bool is_see_through(const PaintedTile& tile) {
    return tile.quad.material != Material::opaque && !tile.quad.texture->is_opaque;
}

}  // namespace

std::vector<Cuboid> placed_cuboids(const NodeBox& box, const NodeState& state) {
    if (box.type == NodeBox::Type::wallmounted) {
        constexpr std::array<int, 8> cuboid_of_wall{0, 1, 2, 2, 2, 2, 0, 1};
        constexpr std::array<float, 8> degrees_of_wall{0, 0, 180, 0, -90, 90, 90, -90};
        const int wall = state.wallmounted();
        return {rotated_cuboid(box.cuboids[cuboid_of_wall[wall]], rotation_about(1, degrees_of_wall[wall]))};
    }
    std::vector<Cuboid> cuboids = box.cuboids;
    if (box.type == NodeBox::Type::connected) {
        return cuboids;
    }
    const int level = state.node.paramtype2 == "leveled" ? state.param2 & 127 : 0;
    for (Cuboid& cuboid : cuboids) {
        if (box.type == NodeBox::Type::leveled) {
            cuboid.high.y = static_cast<float>(level > 0 ? level : state.node.leveled) / 64 - 0.5F;
        }
        cuboid = rotated_cuboid(cuboid, state.rotation());
    }
    return cuboids;
}

std::vector<Cuboid> fence_cuboids() {
    constexpr float post = 1.0F / 8;
    constexpr float bar = 1.0F / 16;
    std::vector<Cuboid> cuboids{{{-post, -0.5F, -post}, {post, 0.5F, post}}};
    for (int heading = 0; heading < 4; ++heading) {
        for (const float height : {-0.25F, 0.25F}) {
            const Cuboid northward{{-bar, height - bar, -0.5F},
                                   {bar, height + bar, -post},
                                   facing_bit(compass_facings[heading])};
            cuboids.push_back(rotated_cuboid(northward, rotation_about(1, -90.0F * heading)));
        }
    }
    return cuboids;
}

void add_boxes(QuadBuilder& builder, std::span<const Cuboid> cuboids, float scale) {
    std::array<PaintedTile, tile_facings.size()> tiles;
    for (std::size_t index = 0; index < tiles.size(); ++index) {
        PaintedTile& tile = tiles[index] =
            builder.tile(builder.node().drawtype == DrawType::fencelike ? 0 : index);
        tile.two_sided = builder.node().drawtype == DrawType::nodebox && is_see_through(tile) &&
                         !tile.definition->backface_culling.value_or(true);
    }
    for (const Cuboid& cuboid : cuboids) {
        builder.add_cuboid(tiles, cuboid, scale);
    }
}

void add_glass(QuadBuilder& builder) {
    const NodeDefinition& node = builder.node();
    const bool is_framed = node.drawtype == DrawType::glasslike_framed;
    // The second tile is the pane, and the first the frame around it.
    const PaintedTile tile = is_framed && node.tiles.size() > 1
                                 ? builder.paint(node.tiles[1], node.tiles.data())
                                 : builder.tile(0);
    builder.add_cuboid({&tile, 1}, {});
    const int level = node.paramtype2 == "glasslikeliquidlevel" ? builder.state().param2 & 63 : 0;
    if (is_framed && level > 0 && !node.special_tiles.empty()) {
        constexpr float inside = 7.0F / 16;
        const PaintedTile liquid = builder.special_tile(0);
        builder.add_cuboid({&liquid, 1},
                           {glm::vec3(-inside), {inside, inside * (2.0F * level / 63 - 1), inside}});
    }
}

void add_mesh(QuadBuilder& builder, const NodeMesh& mesh) {
    std::map<int, PaintedTile> tiles;
    bool shows_backs = !mesh.is_watertight();
    for (const MeshFace& face : mesh.faces) {
        if (!tiles.contains(face.tile)) {
            tiles[face.tile] = builder.tile(face.tile);
            shows_backs = shows_backs || is_see_through(tiles[face.tile]);
        }
    }
    for (auto& [index, tile] : tiles) {
        tile.two_sided = shows_backs && !tile.definition->backface_culling.value_or(false);
    }
    const glm::mat3 transform =
        builder.state().rotation() * builder.state().fine_rotation() * builder.node().visual_scale;
    for (MeshFace face : mesh.faces) {
        for (MeshCorner& corner : face.corners) {
            corner.position = transform * corner.position;
        }
        builder.add_face(tiles[face.tile], face.corners);
    }
}

}  // namespace loam::luanti
