#include "app/bench/benchmark.h"

#include <array>

#include "core/world/coords.h"

namespace loam {

Benchmark generate_benchmark();
Benchmark mesh_benchmark();
Benchmark frame_benchmark();
Benchmark effects_benchmark();
Benchmark dab_benchmark();
Benchmark fill_benchmark();

std::span<const Benchmark> benchmarks() {
    static const std::array all{generate_benchmark(), mesh_benchmark(), frame_benchmark(),
                                effects_benchmark(),  dab_benchmark(),  fill_benchmark()};
    return all;
}

}  // namespace loam
