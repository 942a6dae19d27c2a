#pragma once

#include <unordered_map>

#include "core/scene/column_build.h"
#include "render/block_looks.h"
#include "render/pools/paged_pool.h"
#include "render/pools/pages.h"

namespace loam {

/// A section that has faces, and where its data lies.
struct GpuSection {
    SectionPos pos;
    /// Around its quads, in the section's own coordinates.
    glm::vec3 low{};
    glm::vec3 high{};
    GroupStarts starts{};
    PoolRange quads;
    /// A section in complete darkness has none.
    PoolRange light;
    bool has_daylight = false;
};

/// The part of a world that is on the GPU, kept current by a Streamer's updates.
class GpuWorld {
public:
    /// `blocks` must outlive it.
    explicit GpuWorld(const BlockTable& blocks);

    void apply(const ColumnUpdate& update);
    /// Gives back the memory that a run of updates has left unused.
    void trim();

    /// In no order.
    [[nodiscard]] std::span<const GpuSection> sections() const { return sections_; }
    [[nodiscard]] std::uint64_t quad_count() const { return quad_count_; }

    /// Changes with every update, and is never the same for two worlds.
    [[nodiscard]] std::uint64_t revision() const { return revision_; }
    [[nodiscard]] const BlockLooks& looks() const { return looks_; }
    void bind_pages(int quad_page, int light_page) const;

private:
    void set_mesh(GpuSection& section, const Mesh& mesh);
    void set_light(GpuSection& section, const LightVolume& light);
    void remove(SectionPos pos);

    BlockLooks looks_;
    PagedPool<QuadPage> quads_{QuadPage::capacity};
    PagedPool<LightPage> light_{LightPage::capacity};
    std::vector<GpuSection> sections_;
    std::unordered_map<SectionPos, std::size_t> index_;
    std::uint64_t quad_count_ = 0;
    std::uint64_t revision_ = 0;
};

}  // namespace loam
