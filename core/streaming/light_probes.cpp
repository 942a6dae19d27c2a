#include "core/streaming/light_probes.h"

#include <utility>

#include "core/base/stopwatch.h"
#include "core/light/ambient_daylight.h"
#include "core/light/lighting.h"

namespace loam {
namespace {

constexpr std::size_t max_probe_sections = 32768;

}  // namespace

void LightProbes::begin_frame(const ColumnLookup& columns, LampLookup lamps, const BlockTable& blocks,
                              std::uint64_t revision, double budget_ms) {
    columns_ = columns;
    lamps_ = std::move(lamps);
    blocks_ = &blocks;
    revision_ = revision;
    budget_ms_ = budget_ms;
    complete_ = true;
    last_ = {};
    if (sections_.size() > max_probe_sections) {
        sections_.clear();
    }
}

void LightProbes::update_probes(Probes& probes, SectionPos pos) {
    if (budget_ms_ <= 0) {
        complete_ = false;
        return;
    }
    const Stopwatch stopwatch;
    // Where a world has no ground, columns without edits are not loaded.
    static const auto open_air = std::make_shared<const SkyColumn>(Column(), *blocks_);
    const Neighbourhood around([&](int dx, int dz) {
        const std::shared_ptr<const SkyColumn> column = columns_({pos.x + dx, pos.z + dz});
        return column ? column : open_air;
    });
    const bool is_loaded =
        std::ranges::count(around.all(), open_air) < 9 && pos.y >= bottom_section && pos.y <= top_section;
    if (!is_loaded) {
        probes = {};
    } else if (!std::ranges::equal(around.all(), probes.sources, {}, {},
                                   &std::weak_ptr<const SkyColumn>::lock)) {
        const LightVolume light =
            with_ambient_daylight(light_section(around, pos.y, *blocks_), around, pos.y, *blocks_);
        probes.values.assign(light.is_uniform() ? 1 : probes_per_section,
                             light.is_uniform() ? light.at({}) : 0);
        // Every other voxel is enough, since light changes by one level a voxel.
        for (int index = 0; !light.is_uniform() && index < section_volume / 8; ++index) {
            const VoxelPos half{index % 16, index / 256, index / 16 % 16};
            Light& cell = probes.values[probe_index(half * 2)];
            cell = channel_max(cell, light.at(half * 2 + VoxelPos{1, 1, 1}));
        }
        std::ranges::copy(around.all(), probes.sources.begin());
    }
    probes.lamps = lamps_ ? lamps_(pos) : nullptr;
    probes.checked_revision = revision_;
    budget_ms_ -= stopwatch.milliseconds();
}

Light LightProbes::at(Vector position, std::uint32_t object) {
    const VoxelPos voxel = voxel_at(position);
    if (const SectionPos pos = section_of(voxel); last_.second == nullptr || last_.first != pos) {
        Probes& probes = sections_[pos];
        if (probes.checked_revision != revision_) {
            update_probes(probes, pos);
        }
        last_ = {pos, &probes};
    }
    const Probes& probes = *last_.second;
    const Light light = probes.values[probes.values.size() == 1 ? 0 : probe_index(voxel)];
    return probes.lamps ? channel_max(light, probes.lamps->at(probe_index(voxel), object)) : light;
}

}  // namespace loam
