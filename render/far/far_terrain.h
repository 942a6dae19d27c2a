#pragma once

#include <cstdint>
#include <memory>

#include <glm/glm.hpp>

#include "core/base/hash.h"
#include "core/base/stopwatch.h"
#include "core/map/map_cache.h"
#include "core/math/viewpoint.h"
#include "core/scene/shot.h"
#include "core/settings/setting.h"
#include "core/view/camera.h"
#include "render/common/frame_stats.h"
#include "render/common/program_cache.h"
#include "render/far/far_tiles.h"
#include "render/far/feedback.h"
#include "render/far/virtual_texture.h"
#include "render/world/gpu_world.h"

namespace loam {

/// The terrain beyond the view distance: quadtree LOD tiles, coloured by a virtual texture. It allocates
/// nothing on the GPU while `far_distance` is off.
class FarTerrain {
public:
    static constexpr int default_slots_per_side = 32;
    /// The per-frame time budget for uploads.
    static constexpr double slice_ms = 0.3;

    explicit FarTerrain(int slots_per_side = default_slots_per_side) : slots_per_side_(slots_per_side) {}

    /// Requests the tiles and pages for `shot`, and uploads finished ones within `slice`. `maps` must be the
    /// same on every call. Returns true if the image changes.
    bool update(MapCache& maps, const GpuWorld& near, const Shot& shot, const Settings& settings,
                const TimeSlice& slice = TimeSlice(slice_ms));
    /// Whether all tiles and pages for the last drawn view are uploaded.
    [[nodiscard]] bool is_settled(MapCache& maps) const;
    /// Whether another frame is needed to run the feedback pass for the current view.
    [[nodiscard]] bool needs_frame() const { return resources_ && resources_->needs_feedback; }
    /// Returns the draw distance, or zero if far terrain is off or not ready.
    [[nodiscard]] double reach() const;

    // The following need the frame uniforms to be bound, and a nonzero `reach()`.

    /// Draws into the bound framebuffer. Returns the number of triangles.
    std::uint64_t draw(ProgramCache& programs, const Camera& camera) const;
    /// Draws depth from the light, with the present state. The casters are moved `bias` blocks into the
    /// ground and away from the light. If `whole`, they also stand in for the near terrain.
    std::uint64_t draw_casters(ProgramCache& programs, const glm::mat4& clip_from_relative, Vector eye,
                               double bias, bool whole) const;
    /// Changes whenever `draw_casters` would draw something else.
    [[nodiscard]] std::uint64_t revision(bool whole) const {
        return hash_values(resources_id_, resources_->tiles.revision(whole));
    }
    /// Runs the virtual texture feedback pass for an image of `size`, if it is due.
    void draw_feedback(ProgramCache& programs, const Camera& camera, glm::ivec2 size);
    [[nodiscard]] PageCounts take_counts() { return resources_->texture.take_counts(); }
    /// Binds the textures of shaders/far/virtual_texture.glsl.
    void bind_texture() const { resources_->texture.bind(); }

private:
    struct Resources {
        explicit Resources(int slots_per_side) : texture(slots_per_side) {}

        FarTiles tiles;
        VirtualTexture texture;
        std::unique_ptr<Feedback> feedback;
        /// The view of the last feedback pass, and the time since that pass.
        std::tuple<Viewpoint, glm::dvec2, glm::ivec2> feedback_view;
        Stopwatch since_feedback;
        bool needs_feedback = true;
    };

    int slots_per_side_;
    double distance_ = 0;
    std::unique_ptr<Resources> resources_;
    /// Tells the present resources from earlier ones, and from those of other worlds.
    std::uint64_t resources_id_ = 0;
};

}  // namespace loam
