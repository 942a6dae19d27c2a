#pragma once

#include <algorithm>
#include <array>
#include <functional>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

#include "core/blocks/block.h"
#include "core/math/coords.h"

namespace loam {

enum class Channel { red, green, blue, day };

/// Four 4-bit levels, red in the lowest bits and daylight in the highest.
using Light = std::uint16_t;

[[nodiscard]] constexpr int shift_of(Channel channel) {
    return static_cast<int>(channel) * 4;
}

[[nodiscard]] constexpr int level_of(Light light, Channel channel) {
    return light >> shift_of(channel) & max_light;
}

inline constexpr Light full_daylight = max_light << shift_of(Channel::day);

[[nodiscard]] constexpr Light channel_max(Light a, Light b) {
    return std::max(a & 0xf, b & 0xf) | std::max(a & 0xf0, b & 0xf0) | std::max(a & 0xf00, b & 0xf00) |
           std::max(a & 0xf000, b & 0xf000);
}

/// The light in a section and in a shell of one voxel around it, which is all that filtering at any of
/// its faces can touch.
class LightVolume {
public:
    static constexpr int size = section_size + 2;
    static constexpr int volume = size * size * size;

    explicit LightVolume(Light everywhere = 0) : values_{everywhere} { any_in_layer_.fill(everywhere); }
    /// `volume` values: x varies fastest, then z, then y.
    explicit LightVolume(std::vector<Light> values) : values_(std::move(values)) {
        for (int layer = 0; layer < size; ++layer) {
            any_in_layer_[layer] = union_of(std::span(values_).subspan(layer * size * size, size * size));
        }
    }

    /// In section-local coordinates, each from -1 to 32.
    [[nodiscard]] Light at(VoxelPos local) const { return values_[is_uniform() ? 0 : index_of(local)]; }
    [[nodiscard]] static constexpr int index_of(VoxelPos local) {
        return ((local.y + 1) * size + local.z + 1) * size + local.x + 1;
    }

    /// A uniform volume stores one value.
    [[nodiscard]] bool is_uniform() const { return values_.size() == 1; }
    [[nodiscard]] std::span<const Light> values() const { return values_; }

    /// The bitwise OR of all values in `count` layers from `first`. The lowest layer is number 0.
    [[nodiscard]] Light any_in(int first, int count) const {
        return union_of(std::span(any_in_layer_).subspan(first, count));
    }

private:
    [[nodiscard]] static Light union_of(std::span<const Light> values) {
        return std::accumulate(values.begin(), values.end(), Light{0}, std::bit_or<Light>());
    }

    std::vector<Light> values_;
    std::array<Light, size> any_in_layer_{};
};

}  // namespace loam
