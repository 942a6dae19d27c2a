#pragma once

#include "core/math/box.h"
#include "core/settings/setting.h"
#include "core/world/region.h"

namespace loam {

/// A roof's ridge runs along the longer side of its base.
enum class Solid { box, ellipsoid, cylinder, cone, pyramid, roof };

/// The voxels whose centres lie in the solid inscribed in `bounds`. `up` is a cylinder's axis, and the
/// direction of the apex of a cone, pyramid or roof.
[[nodiscard]] Region solid_in(const Box& bounds, Solid solid, Facing up = Facing::pos_y);

/// The volume swept along a straight line by a solid that extends `radius` from its centre voxel.
[[nodiscard]] Region swept(Solid solid, int radius, VoxelPos from, VoxelPos to);

/// Extrudes the one-voxel layer `face` along `axis` through `box`.
[[nodiscard]] Region extruded(const Region& face, int axis, const Box& box);

/// The outer `thickness` voxels of `region`, or all of it for a thickness of zero.
[[nodiscard]] Region shell(const Region& region, int thickness);

/// The options `shape`, `thickness` and `no_floor`, and the region that they describe in `bounds`.
[[nodiscard]] std::span<const Setting> solid_options();
[[nodiscard]] Region solid_from(const Settings& options, const Box& bounds, Facing up = Facing::pos_y);

}  // namespace loam
