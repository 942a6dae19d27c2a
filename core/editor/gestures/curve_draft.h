#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/math/vector.h"
#include "core/operations/arguments.h"
#include "core/settings/setting.h"
#include "core/world/region.h"

namespace loam {

/// `curve`, which is `spline` or `arch`, then the options of each, and those of the profile.
[[nodiscard]] std::span<const Setting> curve_draft_options();

/// A curve that is being laid out, with values of `curve_draft_options`.
struct CurveDraft {
    Settings options;
    std::vector<VoxelPos> points;

    [[nodiscard]] bool is_arch() const { return options.text("curve") == "arch"; }
    /// Whether it has all the points that it can take.
    [[nodiscard]] bool is_full() const { return is_arch() && points.size() >= 2; }
    /// Whether it has all the points that it needs.
    [[nodiscard]] bool can_build() const;
    /// The middle of a full arch.
    [[nodiscard]] std::optional<Vector> crown() const;

    /// The voxels that `arguments` would fill. With two points, a closed spline shows as an open one. Throws
    /// Error if there is no such curve.
    [[nodiscard]] Region region() const;
    /// Of `spline` or `arch`, without the style. It needs `can_build`.
    [[nodiscard]] OperationArguments arguments() const;
};

}  // namespace loam
