#pragma once

#include <algorithm>
#include <vector>

#include "core/stopwatch.h"

namespace loam {

/// The median wall-clock time of `runs` calls.
template <class Work>
[[nodiscard]] double median_milliseconds(int runs, Work work) {
    std::vector<double> times;
    for (int run = 0; run < runs; ++run) {
        const Stopwatch stopwatch;
        work();
        times.push_back(stopwatch.milliseconds());
    }
    std::ranges::sort(times);
    return times[times.size() / 2];
}

}  // namespace loam
