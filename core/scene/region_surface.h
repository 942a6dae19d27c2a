#pragma once

#include "core/scene/proxy_mesh.h"

namespace loam {

/// The exact faces of a region of any extent, which suits what is long and thin. If they are too many to draw
/// every frame, it is `ProxyMesh::of` the region.
[[nodiscard]] ProxyMesh region_surface(const Region& region, Rgba colour, Progress& progress);

}  // namespace loam
