#pragma once

#include "core/scene/shot.h"
#include "core/settings/setting.h"
#include "render/common/bindings.h"
#include "render/common/frame_stats.h"
#include "render/common/program_cache.h"
#include "render/frame/effects.h"
#include "render/frame/scene_targets.h"
#include "render/gl/framebuffer.h"
#include "render/gl/program.h"
#include "render/gl/state.h"
#include "render/objects/gpu_objects.h"
#include "render/objects/object_draws.h"
#include "render/visibility/culler.h"
#include "render/visibility/occlusion_culler.h"
#include "render/world/draw_list.h"
#include "render/world/gpu_world.h"

namespace loam {

class FarTerrain;

/// The inputs of every pass. The uniform block of shaders/frame/frame.glsl is bound during its lifetime.
struct Frame {
    const Shot& shot;
    const Settings& settings;
    const Effects& effects;
    const GpuWorld& world;
    /// Null unless far terrain is on and ready.
    FarTerrain* far;
    /// The horizontal distance at which everything has faded into the sky.
    double fade_distance;
    const Visibility& visibility;
    const DrawList& draws;
    GpuObjects& objects;
    const ObjectDraws& object_draws;
    const SceneTargets& targets;
    /// The same as `targets`, except while drawing one tile of a large image. Then these hold the full image
    /// at a lower resolution.
    const SceneTargets& full_image;
    ProgramCache& programs;
    FrameStats& stats;
    const gl::VertexArray& empty_vertex_array;

    /// Binds a program of the fullscreen triangle and `fragment`, for `draw_fullscreen`.
    const gl::Program& use_fullscreen(std::string_view fragment, std::vector<std::string> extra = {}) const {
        return programs.use("frame/fullscreen.vert", fragment, std::move(extra));
    }
    /// Draws the visible sections and objects of one material, with block.vert and the current state.
    void draw_blocks(Material material, std::string_view fragment, std::vector<std::string> extra) const;
    /// Draws a fullscreen triangle into `target` with the current program.
    void draw_fullscreen(const gl::Framebuffer& target, const gl::State& state = {}) const;

    [[nodiscard]] float float_setting(std::string_view key) const {
        return static_cast<float>(settings.real(key));
    }
};

/// A render pass, which owns any resources that only it uses.
class Pass {
public:
    virtual ~Pass() = default;
    virtual void draw(const Frame& frame) = 0;
};

struct PassKind {
    std::string_view name;
    bool (*is_enabled)(const Effects& effects);
    std::unique_ptr<Pass> (*make)(const SceneTargets& targets, const Effects& effects);
    /// Whether the pass holds anything that depends on the targets. If not, it outlives a change of
    /// resolution, and keeps what it has cached.
    bool depends_on_targets = true;
};

template <class Concrete>
std::unique_ptr<Pass> make_pass(const SceneTargets& targets, const Effects& effects) {
    return std::make_unique<Concrete>(targets, effects);
}

/// Wraps a pass that is a single function.
template <void (*function)(const Frame&)>
std::unique_ptr<Pass> make_stateless_pass(const SceneTargets& /*targets*/, const Effects& /*effects*/) {
    struct Stateless : Pass {
        void draw(const Frame& frame) override { function(frame); }
    };
    return std::make_unique<Stateless>();
}

/// Draws each query's box against the scene's depth buffer. A vertex array must be bound.
void issue_occlusion_queries(std::span<const OcclusionQuery> queries, Vector eye, const SceneTargets& targets,
                             ProgramCache& programs);

/// Returns every pass, in execution order.
[[nodiscard]] std::span<const PassKind> pass_kinds();

}  // namespace loam
