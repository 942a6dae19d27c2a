#pragma once

#include "core/view/camera.h"
#include "core/world/world.h"

namespace loam {

class LampIndex;

/// Which columns a camera needs.
struct StreamPlan {
    /// A plan stays valid while the eye is within this many blocks of where it was made.
    static constexpr double slack = 8;

    /// The columns to show, in priority order: nearest, and in view before out of view.
    std::vector<ColumnPos> columns;
    /// The columns cover everything within this horizontal distance of the eye. It may be infinite.
    double reach = 0;
};

/// Plans the columns within `view_distance`. In a world without ground only edited columns cost anything, so
/// the reach grows until it includes a comparable number of columns, and a model is visible whole from afar.
/// Without ground, the columns within the view distance that `lamps` reach are shown too, for the objects
/// there.
[[nodiscard]] StreamPlan plan_stream(const World& world, const Camera& camera, int view_distance,
                                     const LampIndex* lamps = nullptr);

/// The distance from the eye to the nearest point of a column, ignoring height.
[[nodiscard]] double horizontal_distance(Vector eye, ColumnPos pos);

}  // namespace loam
