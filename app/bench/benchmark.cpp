#include "app/bench/benchmark.h"

#include <array>

#include "core/math/coords.h"

namespace loam {

Benchmark generate_benchmark();
Benchmark mesh_benchmark();
Benchmark aggregation_benchmark();
Benchmark views_benchmark();
Benchmark wide_views_benchmark();
Benchmark worst_benchmark();
Benchmark start_benchmark();
Benchmark flight_benchmark();
Benchmark far_benchmark();
Benchmark objects_benchmark();
Benchmark physics_benchmark();
Benchmark lamps_benchmark();
Benchmark compute_benchmark();
Benchmark effects_benchmark();
Benchmark dab_benchmark();
Benchmark fill_benchmark();
Benchmark convert_benchmark();
Benchmark game_world_benchmark();
Benchmark export_benchmark();
Benchmark long_flight_benchmark();
Benchmark window_benchmark();
Benchmark window_flight_benchmark();
Benchmark window_turn_benchmark();

std::span<const Benchmark> benchmarks() {
    static const std::array all{
        generate_benchmark(), mesh_benchmark(),          aggregation_benchmark(), start_benchmark(),
        views_benchmark(),    wide_views_benchmark(),    worst_benchmark(),       flight_benchmark(),
        far_benchmark(),      objects_benchmark(),       physics_benchmark(),     lamps_benchmark(),
        compute_benchmark(),  effects_benchmark(),       dab_benchmark(),         fill_benchmark(),
        convert_benchmark(),  export_benchmark(),        game_world_benchmark(),  long_flight_benchmark(),
        window_benchmark(),   window_flight_benchmark(), window_turn_benchmark()};
    return all;
}

}  // namespace loam
