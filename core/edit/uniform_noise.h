#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/gen/noise.h"
#include "core/math/coords.h"

namespace loam {

/// Gradient noise after histogram equalisation: its values are spread evenly from 0 to 1, so a threshold of
/// 0.3 passes 30 % of a large volume.
class UniformNoise {
public:
    /// `scale` is about the width of a patch, in blocks.
    UniformNoise(std::uint64_t seed, int scale);

    /// A value for each place, above 0 and below 1.
    [[nodiscard]] std::vector<float> at(std::span<const VoxelPos> places) const;

private:
    Noise noise_;
    /// Of the raw noise, in ascending order.
    std::vector<float> quantiles_;
};

}  // namespace loam
