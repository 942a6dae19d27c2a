#pragma once

#include <memory>
#include <optional>
#include <span>
#include <utility>

#include "core/edit/symmetry.h"
#include "core/settings/setting.h"
#include "core/world/world_reader.h"

namespace loam {

class UniformNoise;

/// Which voxels an edit may change, by where they are. A voxel must pass each mask that is on.
struct Masks {
    /// The least and the most, both included.
    using Interval = std::pair<int, int>;

    std::optional<Interval> height;
    /// In degrees, as for `sloping_by`.
    std::optional<Interval> slope;
    /// Null while the noise mask is off.
    std::shared_ptr<const UniformNoise> noise;
    /// The fraction of the voxels that the noise lets pass.
    double coverage = 1;

    [[nodiscard]] bool any() const { return height || slope || noise; }

    /// The part of `region` that passes. The noise is the same in all images of `symmetry`.
    [[nodiscard]] Region narrowed(Region region, const WorldReader& reader, const Symmetry& symmetry) const;
};

/// A switch for each mask, and its parameters, whose parent is that switch.
[[nodiscard]] std::span<const Setting> mask_options();
[[nodiscard]] Masks make_masks(const Settings& options);

}  // namespace loam
