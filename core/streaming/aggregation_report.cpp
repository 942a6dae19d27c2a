#include "core/streaming/aggregation_report.h"

namespace loam {

AggregationReport measure_aggregation(Aggregation method, const ColumnLookup& lookup,
                                      std::span<const ColumnStatus> columns, const World& world) {
    const BlockTable& blocks = world.blocks();
    AggregationReport report;
    const bool groundless = world.ground()->generator->is_empty();
    const auto air_column = std::make_shared<const SkyColumn>(Column(), blocks);
    for (const ColumnStatus& column : columns) {
        bool all_loaded = true;
        const Neighbourhood around([&](int dx, int dz) {
            const std::shared_ptr<const SkyColumn> found = lookup({column.pos.x + dx, column.pos.z + dz});
            all_loaded = all_loaded && found;
            return found ? found : air_column;
        });
        if (all_loaded || groundless) {
            const Stopwatch stopwatch;
            const Stages stages{method};
            for (int y = bottom_section; y <= top_section; ++y) {
                const Mesh mesh = mesh_in(around, y, blocks, stages);
                report.quads += mesh.quads.size();
                report.opaque_quads += mesh.starts[groups_per_material];
            }
            report.milliseconds += stopwatch.milliseconds();
        }
    }
    return report;
}

std::array<AggregationReport, aggregation_names.size()> compare_aggregation(
    const ColumnLookup& lookup, std::span<const ColumnStatus> columns, const World& world,
    Progress& progress) {
    std::array<AggregationReport, aggregation_names.size()> reports{};
    progress.start(columns.size());
    for (const ColumnStatus& column : columns) {
        for (std::size_t method = 0; method < reports.size(); ++method) {
            const AggregationReport part =
                measure_aggregation(static_cast<Aggregation>(method), lookup, {&column, 1}, world);
            reports[method].quads += part.quads;
            reports[method].opaque_quads += part.opaque_quads;
            reports[method].milliseconds += part.milliseconds;
        }
        progress.advance();
    }
    return reports;
}

}  // namespace loam
