#pragma once

#include "core/blocks/model_baker.h"
#include "core/packs/luanti/models/quad_builder.h"

namespace loam::luanti {

/// The model of a node, without its connection bits. `mesh` is the one that its definition names, or null.
/// Throws Error if a texture or mesh that it needs is missing or damaged.
[[nodiscard]] ModelSource model_of_node(const NodeState& state, const TileTextures& textures,
                                        const NodeMesh* mesh);

}  // namespace loam::luanti
