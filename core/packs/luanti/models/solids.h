#pragma once

#include "core/packs/luanti/models/quad_builder.h"

// The drawtypes that are made of boxes or of a mesh.

namespace loam::luanti {

/// The boxes where the node's `param2` puts them.
[[nodiscard]] std::vector<Cuboid> placed_cuboids(const NodeBox& box, const NodeState& state);
/// The post and the bars of `fencelike`.
[[nodiscard]] std::vector<Cuboid> fence_cuboids();

void add_boxes(QuadBuilder& builder, std::span<const Cuboid> cuboids, float scale);
void add_glass(QuadBuilder& builder);
void add_mesh(QuadBuilder& builder, const NodeMesh& mesh);

}  // namespace loam::luanti
