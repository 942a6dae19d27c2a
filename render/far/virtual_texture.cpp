#include "render/far/virtual_texture.h"

#include <epoxy/gl.h>

#include "core/base/stopwatch.h"
#include "render/common/bindings.h"

namespace loam {
namespace {

/// This many pages are uploaded even when the time budget is spent, so that streaming always progresses.
constexpr std::size_t min_page_uploads = 4;

}  // namespace

VirtualTexture::VirtualTexture(int slots_per_side)
    : slots_per_side_(slots_per_side),
      table_(slots_per_side * slots_per_side),
      colour_atlas_(gl::Texture::make_2d(GL_RGBA8, glm::ivec2(slots_per_side * Page::side))),
      side_atlas_(gl::Texture::make_2d(GL_RGBA8, glm::ivec2(slots_per_side * Page::side))),
      relief_atlas_(gl::Texture::make_2d(GL_RGBA8, glm::ivec2(slots_per_side * Page::side))),
      table_texture_(
          gl::Texture::make_2d(GL_RG16UI, {PageTable::window, PageTable::window * PageTable::levels})),
      uploaded_(static_cast<std::size_t>(slots_per_side) * slots_per_side) {
    for (const gl::Texture* atlas : {&colour_atlas_, &side_atlas_, &relief_atlas_}) {
        atlas->set_filter(GL_LINEAR, GL_LINEAR);
        glClearTexImage(atlas->name(), 0, GL_RGBA, GL_UNSIGNED_BYTE, nullptr);
    }
    glClearTexImage(table_texture_.name(), 0, GL_RG_INTEGER, GL_UNSIGNED_SHORT, table_.entries().data());
}

void VirtualTexture::request(Feedback& feedback) {
    const Stopwatch stopwatch;
    if (std::optional<std::vector<PageId>> pages = feedback.take(); pages && *pages != requested_) {
        request_changed_ = true;
        requested_ = std::move(*pages);
    }
    counts_.table_ms += stopwatch.milliseconds();
}

void VirtualTexture::upload(int slot, const Page& page) const {
    const glm::ivec2 corner = glm::ivec2(slot % slots_per_side_, slot / slots_per_side_) * Page::side;
    for (const auto& [atlas, image] :
         {std::pair(&colour_atlas_, &page.colour), std::pair(&side_atlas_, &page.sides),
          std::pair(&relief_atlas_, &page.relief)}) {
        glTextureSubImage2D(atlas->name(), 0, corner.x, corner.y, Page::side, Page::side, GL_RGBA,
                            GL_UNSIGNED_BYTE, image->pixels.data());
    }
}

bool VirtualTexture::update(AsyncCache<Page>& cache, VoxelPos eye, const TimeSlice& slice) {
    const Stopwatch stopwatch;
    double uploading_ms = 0;
    const PageId top_page = PageId::at(top_page_level, eye.x, eye.z);
    const bool left_top_page = std::exchange(top_page_, top_page) != top_page;
    if (std::exchange(request_changed_, false) || left_top_page) {
        table_.request(requested_, eye);
        cache.request(CacheClient::view, table_.wanted());
        counts_.requests = table_.wanted().size();
        counts_.hits = std::ranges::count_if(table_.wanted(), [&](PageId id) { return table_.holds(id); });
        synced_count_.reset();
    }
    std::size_t uploads = 0;
    if (const std::uint64_t made = cache.computed_count(); synced_count_ != made) {
        synced_count_ = made;
        for (const PageId id : table_.wanted()) {
            if (uploads >= min_page_uploads && slice.is_over()) {
                synced_count_.reset();
                break;
            }
            const std::shared_ptr<const Page> page = cache.find(id);
            if (const int slot = page ? table_.place(id) : 0; page && uploaded_[slot].lock() != page) {
                const Stopwatch uploading;
                upload(slot, *page);
                uploaded_[slot] = page;
                ++uploads;
                uploading_ms += uploading.milliseconds();
            }
        }
    }
    const std::vector<int> rows = table_.refresh(eye);
    for (auto first = rows.begin(); first != rows.end();) {
        // One upload for each mip level that has changed.
        const auto end = std::ranges::lower_bound(rows, (*first / PageTable::window + 1) * PageTable::window);
        glTextureSubImage2D(table_texture_.name(), 0, 0, *first, PageTable::window, end[-1] - *first + 1,
                            GL_RG_INTEGER, GL_UNSIGNED_SHORT, &table_.entries()[*first * PageTable::window]);
        first = end;
    }
    counts_.uploads += uploads;
    counts_.table_ms += stopwatch.milliseconds() - uploading_ms;
    return uploads > 0 || !rows.empty();
}

bool VirtualTexture::has_fallback() const {
    const std::vector<PageId>& wanted = table_.wanted();
    return !wanted.empty() && std::all_of(wanted.begin(), wanted.begin() + PageTable::min_slots,
                                          [&](PageId id) { return table_.holds(id); });
}

void VirtualTexture::bind() const {
    table_texture_.bind(unit::source);
    colour_atlas_.bind(unit::source + 1);
    relief_atlas_.bind(unit::source + 2);
    side_atlas_.bind(unit::page_sides);
}

}  // namespace loam
