#pragma once

#include <unordered_map>
#include <unordered_set>

#include <glm/glm.hpp>

#include "core/streaming/column_build.h"
#include "core/streaming/streamer.h"
#include "render/pools/paged_pool.h"
#include "render/pools/pages.h"
#include "render/world/biome_tints.h"
#include "render/world/block_looks.h"
#include "render/world/section_octree.h"

namespace loam {

/// Turns a mask of facings into one of a material's groups. Slanted quads are drawn whenever any others are.
[[nodiscard]] constexpr unsigned with_slanted_bit(unsigned facings) {
    return facings == 0 ? 0 : facings | 1U << all_facings.size();
}

/// A section that has faces, and its allocations in the pools.
struct GpuSection {
    SectionPos pos;
    /// The AABB of the quads, in section-local coordinates.
    glm::vec3 low{};
    glm::vec3 high{};
    GroupStarts starts{};
    PoolRange quads;
    /// The light layers from one below the quads to one above. Empty for a completely dark section.
    PoolRange light;
    bool has_daylight = false;

    /// Returns the AABB of the quads in world coordinates.
    [[nodiscard]] Box bounds() const { return Box{voxel_at(low), voxel_at(high - 1.0F)}.moved(pos.origin()); }

    /// Packs the first layer in the light page above five bits that hold `low.y`. Negative for a completely
    /// dark section.
    [[nodiscard]] int light_slot() const {
        return light.count == 0 ? -1 : static_cast<int>(light.first) << 5 | static_cast<int>(low.y);
    }
    /// Counts the quads whose facing is in the mask `facings`, excluding plants.
    [[nodiscard]] std::uint32_t quads_facing(unsigned facings) const;
};

/// The GPU-resident sections of a world, kept current by a Streamer's updates.
class GpuWorld {
public:
    /// `blocks` must outlive this object.
    explicit GpuWorld(const BlockTable& blocks);

    void apply(const ColumnUpdate& update);
    /// Applies the streamer's pending updates within a per-frame time budget. Returns false if there were
    /// none.
    bool upload_pending(Streamer& streamer, double slice_ms);

    /// Frees the pool pages that updates have left empty.
    void trim();

    /// Unordered.
    [[nodiscard]] std::span<const GpuSection> sections() const { return sections_; }
    [[nodiscard]] const GpuSection& at(SectionPos pos) const { return sections_[index_.at(pos)]; }
    /// Returns the loaded columns, including those without faces.
    [[nodiscard]] const std::unordered_set<ColumnPos>& columns() const { return columns_; }
    [[nodiscard]] const SectionOctree& tree() const { return tree_; }
    /// A section that is not loaded counts as fully connected.
    [[nodiscard]] std::span<const FaceConnectivity> connectivity(SectionPos pos) const;
    [[nodiscard]] std::size_t quad_bytes() const {
        return quads_.page_count() * QuadPage::capacity * sizeof(Quad);
    }
    [[nodiscard]] std::size_t light_bytes() const {
        return light_.page_count() * LightPage::capacity * LightPage::layer_values * sizeof(Light);
    }
    [[nodiscard]] std::uint64_t quad_count() const { return quad_count_; }

    /// Changes with every update, and is unique across worlds.
    [[nodiscard]] std::uint64_t revision() const { return revision_; }
    [[nodiscard]] const BlockLooks& looks() const { return looks_; }
    [[nodiscard]] const BiomeTints& biomes() const { return biomes_; }
    void bind_pages(int quad_page, int light_page) const;

private:
    void set_mesh(GpuSection& section, const Mesh& mesh);
    void set_light(GpuSection& section, const LightVolume& light);
    void remove(SectionPos pos);

    BiomeColours default_biome_;
    BlockLooks looks_;
    BiomeTints biomes_;
    PagedPool<QuadPage> quads_{QuadPage::capacity};
    PagedPool<LightPage> light_{LightPage::capacity, LightPage::stacks};
    std::vector<GpuSection> sections_;
    std::unordered_map<SectionPos, std::size_t> index_;
    std::unordered_set<ColumnPos> columns_;
    SectionOctree tree_;
    std::unordered_map<SectionPos, std::vector<FaceConnectivity>> connectivity_;
    std::uint64_t quad_count_ = 0;
    std::uint64_t revision_ = 0;
};

}  // namespace loam
