#include "core/packs/luanti/models/quad_builder.h"

#include <glm/glm.hpp>

#include "core/base/error.h"
#include "core/blocks/model_baker.h"
#include "core/math/vector.h"

namespace loam::luanti {
namespace {

const TileDefinition& tile_at(const std::vector<TileDefinition>& tiles, std::size_t index) {
    if (tiles.empty()) {
        throw Error("the node has no tiles");
    }
    return tiles[std::min(index, tiles.size() - 1)];
}

Rgba colour_of_state(const NodeState& state, const TileTextures& textures) {
    const std::optional<int> index = state.palette_index();
    if (!index) {
        return state.node.colour;
    }
    const TileDefinition palette{.name = state.node.palette};
    const TexturePtr texture = textures.texture(std::array{TextureLayer{&palette}});
    const std::vector<Rgba>& colours = texture->image().pixels;
    const std::size_t stretch = std::max<std::size_t>(256 / colours.size(), 1);
    Rgba colour = *index / stretch < colours.size() ? colours[*index / stretch] : white;
    colour.alpha = 255;
    return colour;
}

/// Where a point is in the tile that a whole node shows toward `facing`. It repeats beyond the node.
glm::vec2 tile_uv(Facing facing, glm::vec3 point) {
    const std::array<glm::vec3, 4> side = box_side(glm::vec3(-0.5F), glm::vec3(0.5F), facing);
    return {glm::dot(point - side[0], side[3] - side[0]), glm::dot(point - side[0], side[1] - side[0])};
}

/// The side of the voxel that the quad lies within and faces out of.
std::optional<Facing> side_holding(const ModelQuad& quad) {
    constexpr float tolerance = 1e-4F;
    const glm::vec3 area = glm::cross(quad.corners[2] - quad.corners[0], quad.corners[3] - quad.corners[1]);
    for (const Facing facing : all_facings) {
        const int axis = axis_of(facing);
        const auto is_in_side = [&](glm::vec3 corner) {
            const glm::vec3 reach = glm::abs(corner - 0.5F);
            return std::abs(corner[axis] - (is_positive(facing) ? 1.0F : 0.0F)) < tolerance &&
                   std::max({reach.x, reach.y, reach.z}) < 0.5F + tolerance;
        };
        if ((area[axis] > 0) == is_positive(facing) && std::ranges::all_of(quad.corners, is_in_side)) {
            return facing;
        }
    }
    return std::nullopt;
}

}  // namespace

QuadBuilder::QuadBuilder(const NodeState& state, const TileTextures& textures)
    : state_(state), textures_(textures), colour_(colour_of_state(state, textures)) {}

PaintedTile QuadBuilder::tile(std::size_t index) const {
    return paint(tile_at(node().tiles, index),
                 node().overlay_tiles.empty() ? nullptr : &tile_at(node().overlay_tiles, index));
}

PaintedTile QuadBuilder::special_tile(std::size_t index) const {
    return paint(tile_at(node().special_tiles, index), nullptr);
}

PaintedTile QuadBuilder::paint(const TileDefinition& base, const TileDefinition* top) const {
    std::vector<TextureLayer> layers{{&base}};
    if (top != nullptr && !top->name.empty()) {
        layers.push_back({top});
    }
    // A tint lets all the colours of a palette share one texture.
    const bool is_tinted = std::ranges::none_of(
        layers, [](const TextureLayer& layer) { return layer.tile->colour.has_value(); });
    for (TextureLayer& layer : layers) {
        layer.colour = is_tinted ? white : layer.tile->colour.value_or(colour_);
    }
    return {&base,
            {.texture = textures_.texture(layers),
             .tint = is_tinted && colour_ != white ? Tint::fixed : Tint::none,
             .material = node().material}};
}

void QuadBuilder::add_face(const PaintedTile& tile, const std::array<MeshCorner, 4>& corners) {
    const bool is_triangle = corners[2].position == corners[3].position;
    const std::array<int, 4> front{0, 1, 2, 3};
    const std::array<int, 4> back = is_triangle ? std::array{0, 2, 1, 1} : std::array{0, 3, 2, 1};
    for (int side = 0; side < (tile.two_sided ? 2 : 1); ++side) {
        ModelQuad& quad = quads_.emplace_back(tile.quad);
        for (std::size_t index = 0; index < corners.size(); ++index) {
            const MeshCorner& corner = corners[(side == 0 ? front : back)[index]];
            quad.corners[index] = corner.position + 0.5F;
            quad.uvs[index] = corner.uv;
        }
        quad.cullface = side_holding(quad);
    }
}

void QuadBuilder::add_cuboid(std::span<const PaintedTile> tiles, const Cuboid& cuboid, float scale) {
    const glm::mat3 rotation = state_.rotation();
    const glm::mat3 to_node = glm::transpose(rotation);
    for (std::size_t index = 0; index < tile_facings.size(); ++index) {
        const VoxelPos normal = voxel_at(rotation * glm::vec3(to_vector(normal_of(tile_facings[index]))));
        const Facing facing = *std::ranges::find(all_facings, normal, normal_of);
        PaintedTile tile = tiles[std::min(index, tiles.size() - 1)];
        tile.quad.if_connected = cuboid.if_connected;
        tile.quad.unless_connected = cuboid.unless_connected;
        std::array<MeshCorner, 4> corners;
        std::ranges::transform(
            box_side(cuboid.low, cuboid.high, facing), corners.begin(), [&](glm::vec3 point) {
                return MeshCorner{point * scale,
                                  tile.definition->world_aligned
                                      ? tile_uv(facing, point) / static_cast<float>(tile.definition->scale)
                                      : tile_uv(tile_facings[index], to_node * point)};
            });
        add_face(tile, corners);
    }
}

}  // namespace loam::luanti
