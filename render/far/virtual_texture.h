#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "core/base/time_slice.h"
#include "core/map/async_cache.h"
#include "core/map/page.h"
#include "core/map/page_id.h"
#include "core/map/page_table.h"
#include "core/math/coords.h"
#include "render/common/frame_stats.h"
#include "render/far/feedback.h"
#include "render/gl/texture.h"

namespace loam {

/// A virtual texture of the world's colour and slope, seen from above: a page atlas with LRU eviction, and
/// the page table that shaders/far/virtual_texture.glsl samples.
class VirtualTexture {
public:
    /// The atlas holds `slots_per_side` x `slots_per_side` pages.
    explicit VirtualTexture(int slots_per_side);

    /// Takes the feedback's pages, if the readback has finished. They are requested by the next `update`.
    void request(Feedback& feedback);
    /// Requests the wanted pages from `cache`, and uploads finished ones within `slice`. Returns true if the
    /// image changes.
    bool update(AsyncCache<Page>& cache, VoxelPos eye, const TimeSlice& slice);
    /// Whether every wanted page is resident and up to date.
    [[nodiscard]] bool is_current(const AsyncCache<Page>& cache) const {
        return !request_changed_ && cache.is_done() && synced_count_ == cache.computed_count();
    }
    /// Whether the coarsest pages are resident, so that every lookup has a fallback.
    [[nodiscard]] bool has_fallback() const;
    /// Returns the counters, and resets those that are per frame.
    [[nodiscard]] PageCounts take_counts() {
        return std::exchange(counts_, {counts_.requests, counts_.hits});
    }
    void bind() const;

private:
    void upload(int slot, const Page& page) const;

    int slots_per_side_;
    PageTable table_;
    gl::Texture colour_atlas_;
    gl::Texture side_atlas_;
    gl::Texture relief_atlas_;
    gl::Texture table_texture_;
    /// The page that was uploaded to each atlas slot.
    std::vector<std::weak_ptr<const Page>> uploaded_;
    std::vector<PageId> requested_;
    bool request_changed_ = true;
    PageId top_page_;
    /// The cache's `computed_count()` when all its pages were last uploaded.
    std::optional<std::uint64_t> synced_count_;
    PageCounts counts_;
};

}  // namespace loam
