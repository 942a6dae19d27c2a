#include "render/far/far_tiles.h"

#include <bit>

#include <epoxy/gl.h>

#include "core/map/far_cut.h"

namespace loam {
namespace {

/// The LOD selection is reused while the eye stays within a square of this many blocks.
constexpr double lod_selection_step = 32;
/// The maximum view distance in a world that has ground.
constexpr double max_near_reach = 1024;

bool is_tile_in_view(const Box& box, const Frustum& frustum, Vector eye) {
    return frustum.touches(centre_of(box) - eye, to_vector(box.size()) / 2.0);
}

}  // namespace

bool FarTiles::update(AsyncCache<FarTile>& cache, const GpuWorld& near, const Camera& camera,
                      double near_reach, double far_distance, const TimeSlice& slice) {
    track_near_columns(near);
    recut(near, camera, slice);
    const Vector eye = camera.position();
    const LodParameters parameters{
        glm::round(glm::dvec2(eye.x, eye.z) / lod_selection_step) * lod_selection_step,
        std::min(near_reach, max_near_reach), far_distance};
    // After a teleport, the old selection would put coarse tiles around the eye.
    const bool teleported = glm::distance(parameters.centre, parameters_.centre) > 4 * parameters.near_reach;
    if (teleported) {
        drawn_.clear();
    }
    if (parameters != parameters_ && (teleported || drawn_ == selected_)) {
        parameters_ = parameters;
        selected_ = plan_far_tiles({parameters.centre.x, 0, parameters.centre.y}, parameters.near_reach,
                                   far_distance);
        cache.request(CacheClient::view, selected_);
        synced_count_.reset();
    }
    selection_stale_ = parameters != parameters_;
    const bool changed = upload_tiles(cache, near, slice) || teleported;
    revision_ += changed ? 1 : 0;
    return changed;
}

bool FarTiles::upload_tiles(const AsyncCache<FarTile>& cache, const GpuWorld& near, const TimeSlice& slice) {
    const std::uint64_t made = cache.computed_count();
    if (synced_count_ == made) {
        return false;
    }
    bool complete = true;
    bool replaced = false;
    for (const PageId id : selected_) {
        const std::shared_ptr<const FarTile> tile = cache.find(id);
        complete = complete && tile;
        if (tile && uploaded_[id].tile != tile) {
            GpuTile& target = uploaded_[id];
            replaced = std::exchange(target.tile, tile) || replaced;
            upload(id, target, near);
            if (slice.is_over()) {
                return replaced;
            }
        }
    }
    synced_count_ = made;
    if (!complete || drawn_ == selected_) {
        return replaced;
    }
    drawn_ = selected_;
    const std::set<PageId> kept(drawn_.begin(), drawn_.end());
    std::erase_if(uploaded_, [&](const auto& entry) { return !kept.contains(entry.first); });
    return true;
}

std::uint64_t FarTiles::near_hash(PageId id) const {
    const auto found = near_hashes_.find(id);
    return found == near_hashes_.end() ? 0 : found->second;
}

void FarTiles::upload(PageId id, GpuTile& target, const GpuWorld& near) {
    target.cut_hash = near_hash(id);
    const auto is_near = [&](ColumnPos pos) { return near.columns().contains(pos); };
    const FarTile& whole = *target.tile;
    const bool is_cut = target.cut_hash != 0;
    FarTile cut = is_cut ? cut_around(whole, id, is_near) : whole;
    std::vector<std::uint32_t> indices;
    const auto add_indices = [&](std::span<const std::uint32_t> added) {
        indices.insert(indices.end(), added.begin(), added.end());
        return std::pair(indices.size() - added.size(), added.size());
    };
    const auto add_trees = [&](std::span<const FarTree> trees) {
        const std::size_t first = cut.vertices.size();
        for (const FarTree& tree : trees) {
            cut.vertices.insert(cut.vertices.end(), 3, std::bit_cast<FarVertex>(tree));
        }
        return std::pair(first, 3 * trees.size());
    };
    // The shader takes a tree's corner from its vertex index.
    cut.vertices.resize((cut.vertices.size() + 2) / 3 * 3);
    auto& [ground, walls, trees, whole_ground_and_walls, whole_trees] = target.ranges;
    ground = add_indices(cut.ground);
    walls = add_indices(cut.walls);
    trees = add_trees(cut.trees);
    whole_trees = is_cut ? add_trees(whole.trees) : trees;
    whole_ground_and_walls = {is_cut ? indices.size() : 0, whole.ground.size() + whole.walls.size()};
    if (is_cut) {
        add_indices(whole.ground);
        add_indices(whole.walls);
    }
    target.bounds = cut.bounds;
    target.vertices.replace<FarVertex>(cut.vertices);
    target.indices.replace<std::uint32_t>(indices);
    ++cut_count_;
}

void FarTiles::track_near_columns(const GpuWorld& near) {
    if (std::exchange(near_revision_, near.revision()) == near.revision()) {
        return;
    }
    recutting_ = true;
    // The hash is an XOR, so the same call adds a column and removes it.
    const auto toggle = [&](ColumnPos pos) {
        for (int level = FarTile::finest_level; level <= FarTile::top_level; ++level) {
            const int margin = level == FarTile::finest_level ? far_bed_reach : 1;
            for_each_page(level, Box::of({pos.x, 0, pos.z}).grown(margin), [&](PageId id) {
                if ((near_hashes_[id] ^= std::hash<ColumnPos>()(pos)) == 0) {
                    near_hashes_.erase(id);
                }
            });
        }
        return true;
    };
    std::erase_if(near_columns_, [&](ColumnPos pos) { return !near.columns().contains(pos) && toggle(pos); });
    for (const ColumnPos pos : near.columns()) {
        if (near_columns_.insert(pos).second) {
            toggle(pos);
        }
    }
}

void FarTiles::recut(const GpuWorld& near, const Camera& camera, const TimeSlice& slice) {
    if (!std::exchange(recutting_, false)) {
        return;
    }
    const Frustum frustum(camera);
    for (const bool in_view_only : {true, false}) {
        for (auto& [id, entry] : uploaded_) {
            if (entry.cut_hash == near_hash(id)) {
                continue;
            }
            // Skirts may extend from the tile down to the bottom of the ground.
            Box bounds = entry.tile->bounds;
            bounds.min.y = std::min(bounds.min.y, ground_bottom);
            if (in_view_only ? is_tile_in_view(bounds, frustum, camera.position()) : !slice.is_over()) {
                upload(id, entry, near);
            } else if (!in_view_only) {
                recutting_ = true;
                return;
            }
        }
    }
}

std::uint64_t FarTiles::draw(const std::function<const gl::Program&()>& use, const Frustum& frustum,
                             Vector eye, Part part) const {
    const gl::Program* program = nullptr;
    vertex_array_.bind();
    std::uint64_t triangles = 0;
    for (const PageId id : drawn_) {
        const GpuTile& entry = uploaded_.at(id);
        const auto [first, count] = entry.ranges[static_cast<int>(part)];
        if (count == 0 || !is_tile_in_view(entry.bounds, frustum, eye)) {
            continue;
        }
        program = program == nullptr ? &use() : program;
        program->set(0, glm::ivec4(id.origin().x, 0, id.origin().z, entry.tile->has_single_trees ? 1 : 0));
        vertex_array_.set_vertices(entry.vertices);
        vertex_array_.set_indices(entry.indices);
        if (part == Part::trees || part == Part::whole_trees) {
            glDrawArrays(GL_TRIANGLES, static_cast<GLint>(first), static_cast<GLsizei>(count));
        } else {
            // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the buffer offset as a pointer.
            const auto* offset = reinterpret_cast<const void*>(first * sizeof(std::uint32_t));
            glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(count), GL_UNSIGNED_INT, offset);
        }
        triangles += count / 3;
    }
    return triangles;
}

}  // namespace loam
