#pragma once

#include <span>
#include <utility>
#include <vector>

#include "core/world/block.h"
#include "core/world/coords.h"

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

/// The light in a section and in a shell of one voxel around it, which is all that filtering at any of
/// its faces can touch.
class LightVolume {
public:
    static constexpr int size = section_size + 2;
    static constexpr int volume = size * size * size;

    explicit LightVolume(Light everywhere = 0) : values_{everywhere} {}
    /// `volume` values: x varies fastest, then z, then y.
    explicit LightVolume(std::vector<Light> values) : values_(std::move(values)) {}

    /// By the section's own coordinates, each from -1 to 32.
    [[nodiscard]] Light at(VoxelPos local) const {
        return is_uniform() ? values_[0] : values_[((local.y + 1) * size + local.z + 1) * size + local.x + 1];
    }

    /// A uniform volume stores one value.
    [[nodiscard]] bool is_uniform() const { return values_.size() == 1; }
    [[nodiscard]] std::span<const Light> values() const { return values_; }

private:
    std::vector<Light> values_;
};

}  // namespace loam
