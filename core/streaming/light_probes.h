#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <unordered_map>
#include <vector>

#include "core/blocks/block_table.h"
#include "core/light/light_volume.h"
#include "core/light/sky_heightmap.h"
#include "core/math/coords.h"
#include "core/math/vector.h"
#include "core/streaming/lamp_probes.h"
#include "core/view/raycast.h"

namespace loam {

/// Light probes for objects: the world's light at a coarse resolution, anywhere in the loaded columns. A
/// section is lit on first use, and again after the columns around it change.
class LightProbes {
public:
    using LampLookup = std::function<LampProbesPtr(SectionPos)>;

    /// `revision` must change when the columns or the lamps do. Sections are lit for up to `budget_ms`.
    void begin_frame(const ColumnLookup& columns, LampLookup lamps, const BlockTable& blocks,
                     std::uint64_t revision, double budget_ms);
    /// The maximum of each channel over the 4³ voxels at `position`, without the lamps of `object`. Where
    /// nothing is loaded, returns full daylight.
    [[nodiscard]] Light at(Vector position, std::uint32_t object);
    /// Whether the budget was enough in this frame.
    [[nodiscard]] bool is_complete() const { return complete_; }

private:
    struct Probes {
        /// One value if they are all the same.
        std::vector<Light> values{full_daylight};
        LampProbesPtr lamps;
        std::array<std::weak_ptr<const SkyColumn>, 9> sources;
        std::optional<std::uint64_t> checked_revision;
    };

    void update_probes(Probes& probes, SectionPos pos);

    ColumnLookup columns_;
    LampLookup lamps_;
    const BlockTable* blocks_ = nullptr;
    std::uint64_t revision_ = 0;
    double budget_ms_ = 0;
    bool complete_ = true;
    std::unordered_map<SectionPos, Probes> sections_;
    /// The section most recently queried in this frame.
    std::pair<SectionPos, const Probes*> last_;
};

}  // namespace loam
