#pragma once

#include <array>
#include <cstdint>
#include <memory>

#include "core/light/light_volume.h"
#include "core/math/coords.h"

namespace loam {

/// A probe covers 4³ voxels.
inline constexpr int probe_shift = 2;
inline constexpr int probes_per_side = section_size >> probe_shift;
inline constexpr int probes_per_section = probes_per_side * probes_per_side * probes_per_side;

/// The index of a voxel's probe within its section.
[[nodiscard]] constexpr int probe_index(VoxelPos pos) {
    const auto cell = [](int coordinate) { return coordinate >> probe_shift & (probes_per_side - 1); };
    return (cell(pos.y) * probes_per_side + cell(pos.z)) * probes_per_side + cell(pos.x);
}

/// The light that objects cast into one section, as probes for other objects. A model's own lamps are baked
/// into it, so each probe keeps the two brightest objects in each channel, and can leave any one out.
class LampProbes {
public:
    /// At most once for each probe and object.
    void add(int index, std::uint32_t object, Light light) {
        Probe& probe = probes_[index];
        const Light dimmer = light + probe.brightest - channel_max(light, probe.brightest);
        for (int channel = 0; channel < 3; ++channel) {
            if (level_of(light, static_cast<Channel>(channel)) >
                level_of(probe.brightest, static_cast<Channel>(channel))) {
                probe.owners[channel] = object;
            }
        }
        probe.brightest = channel_max(probe.brightest, light);
        probe.second = channel_max(probe.second, dimmer);
    }

    [[nodiscard]] Light at(int index, std::uint32_t except) const {
        const Probe& probe = probes_[index];
        Light light = 0;
        for (int channel = 0; channel < 3; ++channel) {
            light |= (probe.owners[channel] == except ? probe.second : probe.brightest) &
                     max_light << shift_of(static_cast<Channel>(channel));
        }
        return light;
    }

private:
    struct Probe {
        Light brightest = 0;
        Light second = 0;
        /// By channel, the id of the brightest object.
        std::array<std::uint32_t, 3> owners{};
    };

    std::array<Probe, probes_per_section> probes_;
};

using LampProbesPtr = std::shared_ptr<const LampProbes>;

}  // namespace loam
