#pragma once

#include "core/base/progress.h"
#include "core/mesh/aggregation.h"
#include "core/streaming/streamer.h"
#include "core/view/raycast.h"

namespace loam {

struct AggregationReport {
    std::uint64_t quads = 0;
    std::uint64_t opaque_quads = 0;
    /// Meshing time on one core.
    double milliseconds = 0;
};

/// Meshes `columns`. Those next to ground that is not loaded are skipped.
[[nodiscard]] AggregationReport measure_aggregation(Aggregation method, const ColumnLookup& lookup,
                                                    std::span<const ColumnStatus> columns,
                                                    const World& world);

/// The same with each method.
[[nodiscard]] std::array<AggregationReport, aggregation_names.size()> compare_aggregation(
    const ColumnLookup& lookup, std::span<const ColumnStatus> columns, const World& world,
    Progress& progress);

}  // namespace loam
