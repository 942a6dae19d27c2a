#include "render/far/far_terrain.h"

#include <atomic>

#include <fmt/format.h>

#include "core/world/generator.h"
#include "render/gl/state.h"

namespace loam {

bool FarTerrain::update(MapCache& maps, const GpuWorld& near, const Shot& shot, const Settings& settings,
                        const TimeSlice& slice) {
    distance_ = settings.real("far_distance");
    if (distance_ <= shot.reach || shot.frozen || shot.sliced) {
        if (resources_) {
            maps.tiles().request(CacheClient::view, {});
            maps.pages().request(CacheClient::view, {});
        }
        return std::exchange(resources_, nullptr) != nullptr;
    }
    if (!resources_) {
        resources_ = std::make_unique<Resources>(slots_per_side_);
        static std::atomic<std::uint64_t> last_id = 0;
        resources_id_ = ++last_id;
    }
    if (resources_->feedback) {
        resources_->texture.request(*resources_->feedback);
    }
    const bool tiles_changed =
        resources_->tiles.update(maps.tiles(), near, shot.camera, shot.reach, distance_, slice);
    resources_->needs_feedback = resources_->needs_feedback || tiles_changed;
    return resources_->texture.update(maps.pages(), voxel_at(shot.camera.position()), slice) || tiles_changed;
}

bool FarTerrain::is_settled(MapCache& maps) const {
    return !resources_ ||
           (!resources_->needs_feedback && !(resources_->feedback && resources_->feedback->is_pending()) &&
            resources_->tiles.is_current(maps.tiles()) && resources_->texture.is_current(maps.pages()));
}

double FarTerrain::reach() const {
    return resources_ && !resources_->tiles.empty() && resources_->texture.has_fallback() ? distance_ : 0;
}

std::uint64_t FarTerrain::draw(ProgramCache& programs, const Camera& camera) const {
    gl::State{.depth = gl::State::Depth::nearer, .writes_depth = true, .culls_back_faces = true}.apply();
    resources_->texture.bind();
    const auto draw_part = [&](FarTiles::Part part) {
        const auto use = [&]() -> const gl::Program& {
            return part == FarTiles::Part::trees
                       ? programs.use("far/tree.vert", "far/tree.frag")
                       : programs.use("far/far.vert", "far/far.frag",
                                      {part == FarTiles::Part::walls ? "WALLS" : "GROUND",
                                       fmt::format("WALL_SOIL_DEPTH {}", wall_soil_depth)});
        };
        return resources_->tiles.draw(use, Frustum(camera), camera.position(), part);
    };
    std::uint64_t triangles = 0;
    for (const FarTiles::Part part : {FarTiles::Part::walls, FarTiles::Part::trees, FarTiles::Part::ground}) {
        triangles += draw_part(part);
    }
    return triangles;
}

std::uint64_t FarTerrain::draw_casters(ProgramCache& programs, const glm::mat4& clip_from_relative,
                                       Vector eye, double bias, bool whole) const {
    const auto draw_part = [&](FarTiles::Part part, const char* variant) {
        const auto use = [&]() -> const gl::Program& {
            const gl::Program& program = programs.use("far/caster.vert", "far/caster.frag", {variant});
            program.set(1, glm::vec4(static_cast<float>(bias)));
            program.set(2, clip_from_relative);
            return program;
        };
        return resources_->tiles.draw(use, Frustum(clip_from_relative), eye, part);
    };
    using Part = FarTiles::Part;
    const std::uint64_t solid = whole ? draw_part(Part::whole_ground_and_walls, "GROUND")
                                      : draw_part(Part::ground, "GROUND") + draw_part(Part::walls, "GROUND");
    return solid + draw_part(whole ? Part::whole_trees : Part::trees, "TREES");
}

void FarTerrain::draw_feedback(ProgramCache& programs, const Camera& camera, glm::ivec2 size) {
    // The feedback pass draws as many vertices as the main pass, and a moving view's pages change slowly.
    constexpr double interval_ms = 200;

    Resources& resources = *resources_;
    if (camera.window != Camera::Window{}) {
        return;
    }
    const std::tuple view(camera.view, camera.extent(), size);
    const bool moving = std::exchange(resources.feedback_view, view) != view;
    resources.needs_feedback = resources.needs_feedback || moving;
    if (!resources.needs_feedback || (moving && resources.since_feedback.milliseconds() < interval_ms)) {
        return;
    }
    if (!resources.feedback || resources.feedback->size() != reduced(size, Feedback::reduction)) {
        resources.feedback = std::make_unique<Feedback>(size);
    }
    if (resources.feedback->is_pending()) {
        return;
    }
    resources.feedback->begin();
    gl::State{.depth = gl::State::Depth::nearer, .writes_depth = true, .culls_back_faces = true}.apply();
    const gl::Program& program = programs.use("far/far.vert", "far/far_feedback.frag", {"FEEDBACK"});
    program.set(2, glm::vec4(glm::vec2(resources.feedback->size()) / glm::vec2(size), 0, 0));
    resources.tiles.draw([&]() -> const gl::Program& { return program; }, Frustum(camera), camera.position(),
                         FarTiles::Part::ground);
    resources.feedback->end(voxel_at(camera.position()));
    resources.since_feedback = {};
    resources.needs_feedback = false;
}

}  // namespace loam
