#include "core/editor/selection/snapshot.h"

#include <fmt/format.h>

#include <memory>
#include <mutex>
#include <unordered_map>
#include <utility>
#include <vector>

namespace loam {

Region snapshot_of(const Region& region, Progress& progress) {
    constexpr std::size_t max_partial_sections = 1 << 16;
    if (region.is_box()) {
        return region;
    }
    // Null stands for a whole section.
    const auto masks = std::make_shared<std::unordered_map<SectionPos, std::unique_ptr<const Mask>>>();
    std::unordered_map<ColumnPos, Box> columns;
    std::size_t partial = 0;
    std::mutex mutex;
    for_each_part(region, progress, [&](SectionPos pos, const Mask& part) {
        const Box bounds = part.bounds().moved(pos.origin());
        std::unique_ptr<const Mask> kept = part.all() ? nullptr : std::make_unique<const Mask>(part);
        const std::scoped_lock lock(mutex);
        if (kept && ++partial > max_partial_sections) {
            throw Error(
                fmt::format("the selection's border would run through more than {} sections of "
                            "32x32x32 voxels; select less",
                            max_partial_sections));
        }
        masks->emplace(pos, std::move(kept));
        columns[pos.column()] = columns[pos.column()].merged(bounds);
    });
    std::vector<Box> cover;
    cover.reserve(columns.size());
    for (const auto& [pos, box] : columns) {
        cover.push_back(box);
    }
    return Region::by_section(std::move(cover), [masks](SectionPos pos) {
        const auto found = masks->find(pos);
        if (found == masks->end()) {
            return Mask{};
        }
        return found->second ? *found->second : Mask::of(Box::window({}));
    });
}

}  // namespace loam
