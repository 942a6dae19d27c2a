#include "app/bench/benchmark.h"

#include <array>

namespace loam {

Benchmark generate_benchmark();
Benchmark mesh_benchmark();
Benchmark frame_benchmark();

std::span<const Benchmark> benchmarks() {
    static const std::array all{generate_benchmark(), mesh_benchmark(), frame_benchmark()};
    return all;
}

}  // namespace loam
