#pragma once

#include "core/packs/luanti/meshes/node_mesh.h"
#include "core/packs/luanti/models/node_state.h"
#include "core/packs/luanti/textures/tile_textures.h"

namespace loam::luanti {

/// A tile with its overlay and colour, ready to draw.
struct PaintedTile {
    const TileDefinition* definition = nullptr;
    /// Has everything but the geometry.
    ModelQuad quad;
    bool two_sided = false;
};

/// Collects the quads of one node. Positions are from the node's centre. Members throw Error if a texture
/// that they need cannot be made.
class QuadBuilder {
public:
    QuadBuilder(const NodeState& state, const TileTextures& textures);

    [[nodiscard]] const NodeState& state() const { return state_; }
    [[nodiscard]] const NodeDefinition& node() const { return state_.node; }
    /// For quads whose tint is `fixed`.
    [[nodiscard]] Rgba colour() const { return colour_; }

    [[nodiscard]] PaintedTile tile(std::size_t index) const;
    [[nodiscard]] PaintedTile special_tile(std::size_t index) const;
    /// `top` may be null.
    [[nodiscard]] PaintedTile paint(const TileDefinition& base, const TileDefinition* top) const;

    void add_face(const PaintedTile& tile, const std::array<MeshCorner, 4>& corners);
    /// `tiles` has one for all sides, or six. They turn with the node's rotation, which `cuboid` already has.
    void add_cuboid(std::span<const PaintedTile> tiles, const Cuboid& cuboid, float scale = 1);

    [[nodiscard]] std::vector<ModelQuad> take() { return std::move(quads_); }

private:
    NodeState state_;
    const TileTextures& textures_;
    Rgba colour_;
    std::vector<ModelQuad> quads_;
};

}  // namespace loam::luanti
