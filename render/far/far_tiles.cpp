#include "render/far/far_tiles.h"

#include <epoxy/gl.h>

#include "render/bindings.h"

namespace loam {
namespace {

/// In columns; shaders/far.vert has the same number.
constexpr int marks_side = 128;
/// A plan holds while the eye stays in a square of this many blocks.
constexpr double plan_step = 32;
/// No near ground reaches further in a world that has ground.
constexpr double longest_near_reach = 1024;
constexpr double upload_slice_ms = 0.8;

}  // namespace

FarTiles::FarTiles() : marks_texture_(gl::Texture::flat(GL_R8, glm::ivec2(marks_side))) {}

bool FarTiles::update(Supply<FarTile>& supply, const GpuWorld& near, Vector eye, double near_reach,
                      double far_distance) {
    mark_near_ground(near, eye, near_reach);
    const Wish wish{glm::round(glm::dvec2(eye.x, eye.z) / plan_step) * plan_step,
                    std::min(near_reach, longest_near_reach), far_distance};
    // After a jump, coarse tiles would be where the eye is.
    const bool jumped = glm::distance(wish.place, wish_.place) > 4 * wish.near_reach;
    if (jumped) {
        shown_.clear();
    }
    if (wish != wish_ && (jumped || shown_ == planned_)) {
        wish_ = wish;
        planned_ = plan_far_tiles({wish.place.x, 0, wish.place.y}, wish.near_reach, far_distance);
        supply.order(Customer::view, planned_);
        taken_.reset();
    }
    replanning_ = wish != wish_;
    return take_tiles(supply) || jumped;
}

bool FarTiles::take_tiles(const Supply<FarTile>& supply) {
    const std::uint64_t made = supply.made();
    if (taken_ == made) {
        return false;
    }
    const Stopwatch slice;
    bool complete = true;
    bool renewed = false;
    for (const PageId id : planned_) {
        const std::shared_ptr<const FarTile> tile = supply.find(id);
        complete = complete && tile;
        if (tile && uploaded_[id].tile != tile) {
            Uploaded& target = uploaded_[id];
            target.vertices.replace<FarVertex>(tile->vertices);
            target.indices.replace<std::uint32_t>(tile->indices);
            renewed = std::exchange(target.tile, tile) || renewed;
            if (slice.milliseconds() > upload_slice_ms) {
                return renewed;
            }
        }
    }
    taken_ = made;
    if (!complete || shown_ == planned_) {
        return renewed;
    }
    shown_ = planned_;
    const std::set<PageId> kept(shown_.begin(), shown_.end());
    std::erase_if(uploaded_, [&](const auto& entry) { return !kept.contains(entry.first); });
    return true;
}

void FarTiles::mark_near_ground(const GpuWorld& near, Vector eye, double near_reach) {
    const ColumnPos home = section_of(voxel_at(eye)).column();
    const ColumnPos origin{home.x - marks_side / 2, home.z - marks_side / 2};
    near_reach_ = near_reach;
    if (!marks_.empty() && origin == marks_origin_ && near.revision() == marked_revision_) {
        return;
    }
    marks_origin_ = origin;
    marked_revision_ = near.revision();
    marks_.assign(std::size_t{marks_side} * marks_side, 0);
    for (const ColumnPos pos : near.columns()) {
        const glm::uvec2 at(pos.x - origin.x, pos.z - origin.z);
        if (std::max(at.x, at.y) < marks_side) {
            marks_[at.y * marks_side + at.x] = 255;
        }
    }
    glTextureSubImage2D(marks_texture_.name(), 0, 0, 0, marks_side, marks_side, GL_RED, GL_UNSIGNED_BYTE,
                        marks_.data());
}

bool FarTiles::is_hidden_by_near_ground(PageId id) const {
    const ColumnRange columns(
        Box{id.origin(), id.origin() + VoxelPos{id.side() - 1, 0, id.side() - 1}}.grown(1));
    for (std::size_t index = 0; index < columns.size(); ++index) {
        const glm::uvec2 at(columns[index].x - marks_origin_.x, columns[index].z - marks_origin_.z);
        if (std::max(at.x, at.y) >= marks_side || marks_[at.y * marks_side + at.x] == 0) {
            return false;
        }
    }
    return true;
}

std::uint64_t FarTiles::draw(const gl::Program& program, const Camera& camera) const {
    const Frustum frustum(camera);
    marks_texture_.bind(unit::near_marks);
    program.set(1, glm::ivec4(marks_origin_.x, marks_origin_.z, near_reach_, 0));
    vertex_array_.bind();
    std::uint64_t triangles = 0;
    for (const PageId id : shown_) {
        const Uploaded& entry = uploaded_.at(id);
        Box box = entry.tile->bounds;
        // These sink where they meet the near ground.
        box.min.y = id.level == FarTile::finest_level ? std::min(box.min.y, ground_bottom) : box.min.y;
        if (entry.tile->indices.empty() ||
            !frustum.touches(centre_of(box) - camera.position(), to_vector(box.size()) / 2.0) ||
            is_hidden_by_near_ground(id)) {
            continue;
        }
        program.set(0, glm::ivec4(id.origin().x, 0, id.origin().z, 0));
        vertex_array_.set_vertices(entry.vertices);
        vertex_array_.set_indices(entry.indices);
        glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(entry.tile->indices.size()), GL_UNSIGNED_INT,
                       nullptr);
        triangles += entry.tile->indices.size() / 3;
    }
    return triangles;
}

}  // namespace loam
