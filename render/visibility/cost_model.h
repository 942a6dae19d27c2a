#pragma once

#include <algorithm>
#include <cstdint>

namespace loam {

/// What one of each thing costs on a renderer, in milliseconds.
struct UnitCosts {
    double test = 3e-5;
    double command = 5e-5;
    double triangle = 1e-6;
    /// To ask for an occlusion query and read it, and for each pixel that its box covers.
    double query = 4e-3;
    double query_pixel = 2e-8;
    /// Whether the GPU's work is done by the same cores, so that the two add up.
    bool shares_cores = false;

    /// Until the renderer has been calibrated.
    [[nodiscard]] static UnitCosts guess(bool software) {
        return software ? UnitCosts{3e-5, 2e-3, 1.6e-4, 2e-2, 6e-7, true} : UnitCosts{};
    }
};

struct Workload {
    std::size_t tested = 0;
    std::size_t commands = 0;
    std::uint64_t triangles = 0;
    std::size_t queries = 0;
    double query_pixels = 0;
};

/// Predicts the time of a frame from what it is going to draw.
///
/// What the pixels cost depends on the size, the effects and the view, and no choice of culling changes it.
/// So it is one term, which follows what the last frames took.
class CostModel {
public:
    explicit CostModel(const UnitCosts& costs) : costs_(costs) {}

    [[nodiscard]] const UnitCosts& costs() const { return costs_; }

    [[nodiscard]] double predict(const Workload& work) const { return pixels_ms_ + counted(work); }

    void learn(const Workload& work, double measured_ms) {
        constexpr double trust = 0.35;
        const double rest = std::max(measured_ms - counted(work), 0.0);
        // One frame that compiles a shader says nothing of the next.
        const bool is_odd = rest > 2 * pixels_ms_ + 1;
        pixels_ms_ = is_odd ? (was_odd_ ? std::min(rest, last_rest_) : pixels_ms_)
                            : pixels_ms_ + trust * (rest - pixels_ms_);
        was_odd_ = is_odd;
        last_rest_ = rest;
    }

private:
    [[nodiscard]] double counted(const Workload& work) const {
        const auto times = [](auto count, double cost) { return static_cast<double>(count) * cost; };
        const double cpu = times(work.tested, costs_.test) + times(work.commands, costs_.command) +
                           times(work.queries, costs_.query);
        const double gpu = times(work.triangles, costs_.triangle) + work.query_pixels * costs_.query_pixel;
        return costs_.shares_cores ? cpu + gpu : std::max(cpu, gpu);
    }

    UnitCosts costs_;
    double pixels_ms_ = 0;
    double last_rest_ = 0;
    bool was_odd_ = false;
};

}  // namespace loam
