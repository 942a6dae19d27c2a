#include "core/edit/uniform_noise.h"

#include <algorithm>

#include "core/base/hash.h"

namespace loam {

UniformNoise::UniformNoise(std::uint64_t seed, int scale)
    : noise_(mix(seed), {.wavelength = 2 * scale, .octaves = 2, .gain = 0.35F}) {
    // The distribution depends on how the voxels fall on the lattice, so each noise measures its own.
    constexpr int samples = 1 << 15;
    constexpr int samples_per_quantile = 32;
    std::vector<VoxelPos> places(samples);
    for (int index = 0; index < samples; ++index) {
        for (int axis = 0; axis < 3; ++axis) {
            places[index][axis] = static_cast<int>(hash_values(1, index, axis) >> 48);
        }
    }
    Field values = noise_.gradient_3d(Points::of(places));
    std::ranges::sort(values);
    for (int index = samples_per_quantile; index < samples; index += samples_per_quantile) {
        quantiles_.push_back(values[index]);
    }
}

std::vector<float> UniformNoise::at(std::span<const VoxelPos> places) const {
    Field values = noise_.gradient_3d(Points::of(places));
    values.resize(places.size());
    for (float& value : values) {
        const auto rank = std::ranges::upper_bound(quantiles_, value) - quantiles_.begin();
        value = (static_cast<float>(rank) + 0.5F) / static_cast<float>(quantiles_.size() + 1);
    }
    return values;
}

}  // namespace loam
