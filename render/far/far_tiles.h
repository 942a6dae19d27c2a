#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <vector>

#include <glm/glm.hpp>

#include "core/base/time_slice.h"
#include "core/map/async_cache.h"
#include "core/map/far_tile.h"
#include "core/map/page_id.h"
#include "core/math/coords.h"
#include "core/view/camera.h"
#include "render/gl/buffer.h"
#include "render/gl/program.h"
#include "render/gl/texture.h"
#include "render/gl/vertex_array.h"
#include "render/world/gpu_world.h"

namespace loam {

/// The far terrain's LOD meshes on the GPU. A new LOD selection replaces the old one only when all its tiles
/// are uploaded, so there is never a hole.
class FarTiles {
public:
    /// The last two include what lies in near columns.
    enum class Part { ground, walls, trees, whole_ground_and_walls, whole_trees };

    /// Returns true if the image changes.
    bool update(AsyncCache<FarTile>& cache, const GpuWorld& near, const Camera& camera, double near_reach,
                double far_distance, const TimeSlice& slice);
    /// Whether the tiles are up to date for the camera of the last update.
    [[nodiscard]] bool is_current(const AsyncCache<FarTile>& cache) const {
        return !selection_stale_ && !recutting_ && cache.is_done() && synced_count_ == cache.computed_count();
    }
    [[nodiscard]] bool empty() const { return drawn_.empty(); }
    /// Changes with the tiles and, unless `whole`, with the near columns that are cut out of them.
    [[nodiscard]] std::uint64_t revision(bool whole) const {
        return whole ? revision_ : revision_ + cut_count_;
    }
    /// Draws one part of each tile that touches `frustum`. `use` binds a program, whose uniform 0 is then set
    /// as shaders/far/tile.glsl says, and is called only if there is something to draw. Returns the number of
    /// triangles.
    std::uint64_t draw(const std::function<const gl::Program&()>& use, const Frustum& frustum, Vector eye,
                       Part part) const;

private:
    struct GpuTile {
        std::shared_ptr<const FarTile> tile;
        /// A hash of the near columns that were cut out of the tile.
        std::uint64_t cut_hash = 0;
        Box bounds;
        /// By Part, the first index and their number. For trees they count vertices.
        std::array<std::pair<std::size_t, std::size_t>, 5> ranges{};
        gl::Buffer vertices;
        gl::Buffer indices;
    };

    /// The inputs of a LOD selection.
    struct LodParameters {
        glm::dvec2 centre;
        double near_reach = 0;
        double far_distance = 0;

        friend bool operator==(const LodParameters&, const LodParameters&) = default;
    };

    bool upload_tiles(const AsyncCache<FarTile>& cache, const GpuWorld& near, const TimeSlice& slice);
    void track_near_columns(const GpuWorld& near);
    /// Cuts the near columns out of the tiles again where they have changed: always for tiles in view, and
    /// within `slice` for the others.
    void recut(const GpuWorld& near, const Camera& camera, const TimeSlice& slice);
    [[nodiscard]] std::uint64_t near_hash(PageId id) const;
    void upload(PageId id, GpuTile& target, const GpuWorld& near);

    std::map<PageId, GpuTile> uploaded_;
    LodParameters parameters_{};
    std::vector<PageId> selected_;
    std::vector<PageId> drawn_;
    bool selection_stale_ = true;
    bool recutting_ = false;
    /// The cache's `computed_count()` when all its tiles were last uploaded.
    std::optional<std::uint64_t> synced_count_;
    gl::VertexArray vertex_array_;
    std::uint64_t revision_ = 0;
    std::uint64_t cut_count_ = 0;

    /// For each tile of every level, a hash of the near columns in it and next to it.
    std::unordered_map<PageId, std::uint64_t, PageId::Hash> near_hashes_;
    std::unordered_set<ColumnPos> near_columns_;
    std::uint64_t near_revision_ = 0;
};

}  // namespace loam
