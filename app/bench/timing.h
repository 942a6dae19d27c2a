#pragma once

#include <algorithm>
#include <vector>

#include "core/stopwatch.h"

namespace loam {

[[nodiscard]] inline double median(std::vector<double> values) {
    std::ranges::sort(values);
    return values[values.size() / 2];
}

/// The median wall-clock time of `runs` calls.
template <class Work>
[[nodiscard]] double median_milliseconds(int runs, Work work) {
    std::vector<double> times;
    for (int run = 0; run < runs; ++run) {
        const Stopwatch stopwatch;
        work();
        times.push_back(stopwatch.milliseconds());
    }
    return median(times);
}

}  // namespace loam
