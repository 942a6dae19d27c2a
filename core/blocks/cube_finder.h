#pragma once

#include "core/blocks/appearance.h"

namespace loam {

/// A model's full cube.
struct FoundCube {
    CubeFaces faces;
    Material material = Material::opaque;
    /// The quads that are no part of it.
    std::vector<ModelQuad> rest;
};

/// Looks for six quads that each fill a side of the voxel with a whole texture. Further such quads are
/// composited over an opaque side where one texture and one tint can show both. `tint` is the colour of
/// `fixed`, and a block that `emits` has no mask to spare for a biome's tint. The quads must have their
/// normals. Compositing stops once it has used up `texel_budget`.
[[nodiscard]] std::optional<FoundCube> find_cube(std::span<const ModelQuad> quads, Rgba tint, bool emits,
                                                 std::int64_t& texel_budget);

}  // namespace loam
