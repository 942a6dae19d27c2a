#include "render/renderer/renderer.h"

#include <iterator>
#include <map>

#include <epoxy/gl.h>

#include "core/base/error.h"
#include "core/base/timing.h"
#include "render/common/noise_texture.h"
#include "render/far/far_terrain.h"
#include "render/frame/frame.h"
#include "render/frame/frame_uniforms.h"
#include "render/frame/pass_timer.h"
#include "render/renderer/gpu_scene.h"
#include "render/settings/settings.h"

namespace loam {
namespace {

gl::Driver require_supported_driver() {
    gl::Driver driver = gl::Driver::current();
    if (!driver.is_supported()) {
        throw Error(gl::unsupported_message(driver.description()));
    }
    return driver;
}

void blit_to_output(const gl::Framebuffer& ldr, const Output& output) {
    const glm::ivec2 size = ldr.size();
    gl::State{}.apply();
    glBlitNamedFramebuffer(ldr.name(), output.framebuffer, 0, 0, size.x, size.y, 0, 0, output.size.x,
                           output.size.y, GL_COLOR_BUFFER_BIT, size == output.size ? GL_NEAREST : GL_LINEAR);
    glBindFramebuffer(GL_FRAMEBUFFER, output.framebuffer);
}

void prepare_block_textures(const GpuScene& scene, const Shot& shot, const Settings& settings,
                            const gl::Driver& driver) {
    const auto prepare = [&](const BlockLooks& looks) {
        looks.set_filtering(settings.enabled("sharp_textures"),
                            driver.max_anisotropy > 1 ? settings.integer("anisotropy") : 0);
        looks.animate(settings.enabled("animation") ? shot.seconds : 0);
    };
    prepare(scene.near.looks());
    if (scene.objects.scene() != nullptr) {
        prepare(scene.objects.pools().looks());
    }
    scene.near.biomes().bind();
}

/// Whether the same view may look different a moment later. Only blocks that are not opaque sway or ripple.
bool is_animated(const Frame& frame) {
    const Shot& shot = frame.shot;
    const bool sees_sky = !shot.in_studio && !shot.camera.is_orthographic() && shot.openness > 0 &&
                          shot.camera.ray_through({0, 1}).direction.y > -0.1;
    const std::uint64_t opaque =
        frame.draws.triangles(Material::opaque) + frame.object_draws.triangles(Material::opaque);
    return frame.settings.enabled("animation") &&
           ((sees_sky && frame.settings.enabled("clouds")) || shot.submerged ||
            frame.stats.triangles > opaque || frame.world.looks().has_animated_textures() ||
            (frame.objects.scene() != nullptr && frame.objects.pools().looks().has_animated_textures()));
}

}  // namespace

/// The render targets and passes for one resolution and one set of effects.
struct RenderPipeline {
    /// In the order of `pass_kinds`.
    using Passes = std::map<const PassKind*, std::unique_ptr<Pass>>;

    /// Makes the passes that `kept` lacks.
    RenderPipeline(glm::ivec2 size, const Effects& enabled, Passes kept)
        : effects(enabled), targets(size, enabled), passes(std::move(kept)) {
        for (const PassKind& kind : pass_kinds()) {
            if (kind.is_enabled(effects) && !passes.contains(&kind)) {
                passes[&kind] = kind.make(targets, effects);
            }
        }
    }

    Effects effects;
    SceneTargets targets;
    Passes passes;
};

struct Renderer::Impl {
    gl::Driver driver = require_supported_driver();
    ProgramCache programs;
    FrameUniforms uniforms;
    DrawList draws;
    ObjectDraws object_draws;
    gl::VertexArray empty_vertex_array;
    std::optional<gl::Texture> noise;
    std::optional<RenderPipeline> full_pipeline;
    std::optional<RenderPipeline> tile_pipeline;
    Culler culler;
    CostModel model{UnitCosts::guess(driver.is_software())};
    Workload last_work;
    std::optional<PassTimer> timer;
    /// The camera of the last frame.
    Camera camera;

    /// Culls, builds the draw commands, and fills in their statistics.
    const Visibility& build_draws(GpuScene& gpu_scene, double fade_distance, const Shot& shot,
                                  const Settings& settings, glm::ivec2 size, FrameStats& stats) {
        const Stopwatch stopwatch;
        const GpuWorld& world = gpu_scene.near;
        const auto culling = static_cast<Culling>(settings.choice("culling"));
        // GPU culling saves one frustum test per section, but leaves about four empty commands to process.
        const bool gpu_is_faster = model.costs().test > 4 * model.costs().command;
        stats.culled_on_gpu =
            culling == Culling::frustum && gpu_scene.objects.scene() == nullptr &&
            (settings.text("compute") == "gpu" || (settings.text("compute") == "auto" && gpu_is_faster));
        const Visibility& visibility =
            culler.cull(world, gpu_scene.objects, fade_distance, shot,
                        stats.culled_on_gpu ? Culling::none : culling, size, model);
        draws.build(visibility.sections,
                    {shot.submerged, shot.repeatable, static_cast<float>(settings.real("plant_distance")),
                     world.revision()});
        object_draws.build(visibility.objects, gpu_scene.objects, shot.camera.position(), true);
        if (stats.culled_on_gpu) {
            draws.cull_on_gpu(programs, visibility.sections, shot.frozen.value_or(shot.camera));
        }
        for (const Material material :
             {Material::opaque, Material::cutout, Material::plant, Material::transparent}) {
            stats.triangles += draws.triangles(material) + object_draws.triangles(material);
        }
        last_work = visibility.work;
        last_work.commands = draws.command_count() + object_draws.command_count();
        last_work.triangles = stats.triangles;
        stats.transparent_triangles =
            draws.triangles(Material::transparent) + object_draws.triangles(Material::transparent);
        stats.objects_drawn = visibility.objects.size();
        stats.sections_drawn = visibility.sections.size();
        stats.culling_mode = stats.culled_on_gpu ? "frustum" : visibility.mode;
        stats.queries = visibility.queries.size();
        stats.query_budget_ms = visibility.budget_ms;
        stats.complete = visibility.complete && gpu_scene.objects.is_complete();
        stats.predicted_ms = model.predict(last_work);
        stats.culling_ms = stopwatch.milliseconds();
        return visibility;
    }

    RenderPipeline& pipeline_for(glm::ivec2 size, const Effects& effects, bool is_full_image) {
        if (is_full_image) {
            tile_pipeline.reset();
        }
        std::optional<RenderPipeline>& pipeline = is_full_image ? full_pipeline : tile_pipeline;
        if (!pipeline || pipeline->targets.size != size || pipeline->effects != effects) {
            RenderPipeline::Passes kept;
            if (pipeline && pipeline->effects == effects) {
                kept = std::move(pipeline->passes);
                std::erase_if(kept, [](const auto& entry) { return entry.first->depends_on_targets; });
            }
            pipeline.emplace(size, effects, std::move(kept));
        }
        return *pipeline;
    }

    /// Sets the frame uniforms, the shader features and the reversed-Z clip range. Returns the fade distance.
    double begin_frame(const FarTerrain& far, const Shot& shot, const Settings& settings, glm::ivec2 size,
                       SceneContent content = {}, const SamplePositions& samples = centred_samples()) {
        const double fade_distance = std::max(shot.reach, far.reach());
        uniforms.set(shot, size, settings, fade_distance, samples);
        std::vector<std::string> features = pipeline_features(settings);
        content.has_far = far.reach() > 0;
        std::ranges::move(scene_features(settings, shot, content), std::back_inserter(features));
        programs.set_features(std::move(features));
        glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
        return fade_distance;
    }

    void bind_noise(bool needed) {
        if (!needed) {
            noise.reset();
            return;
        }
        (noise ? *noise : noise.emplace(make_noise_texture())).bind(unit::noise);
    }
};

Renderer::Renderer() : impl_(std::make_unique<Impl>()) {}

Renderer::~Renderer() = default;

FrameStats Renderer::draw(GpuScene& gpu_scene, const Shot& shot, const Settings& settings,
                          const Output& output) {
    Impl& impl = *impl_;
    const GpuWorld& world = gpu_scene.near;
    FarTerrain& far = gpu_scene.far;
    const Settings supported = limit_settings(settings, impl.driver).settings;
    const double scale = supported.real("resolution_scale") * output.scale;
    const Effects effects(supported);
    const glm::ivec2 size =
        glm::clamp(glm::ivec2(glm::round(glm::dvec2(output.size) * scale)), 1, impl.driver.max_target_size);
    RenderPipeline& pipeline = impl.pipeline_for(size, effects, shot.camera.window == Camera::Window{});

    FrameStats stats{.sections_loaded = world.sections().size(),
                     .quads = world.quad_count(),
                     .quad_bytes = world.quad_bytes(),
                     .light_bytes = world.light_bytes()};

    impl.camera = shot.camera;

    const std::optional<GBuffer>& g_buffer = pipeline.targets.g_buffer;
    const SceneContent content{.has_biomes = world.biomes().is_used(),
                               .has_cube_variants = world.looks().has_cube_variants()};
    const double fade_distance = impl.begin_frame(far, shot, supported, size, content,
                                                  g_buffer ? g_buffer->sample_positions : centred_samples());
    const Visibility& visibility = impl.build_draws(gpu_scene, fade_distance, shot, supported, size, stats);
    impl.bind_noise(supported.enabled("clouds") || supported.enabled("waves"));
    prepare_block_textures(gpu_scene, shot, supported, impl.driver);

    const Frame frame{shot,
                      supported,
                      effects,
                      world,
                      far.reach() > 0 ? &far : nullptr,
                      fade_distance,
                      visibility,
                      impl.draws,
                      gpu_scene.objects,
                      impl.object_draws,
                      pipeline.targets,
                      impl.full_pipeline.value().targets,
                      impl.programs,
                      stats,
                      impl.empty_vertex_array};
    stats.is_animated = is_animated(frame);
    const bool is_software = impl.driver.is_software();
    for (const auto& entry : pipeline.passes) {
        const auto run = [&] { entry.second->draw(frame); };
        if (impl.timer) {
            stats.passes.push_back(impl.timer->time(entry.first->name, run));
        } else {
            run();
            stats.passes.push_back({entry.first->name});
        }
        if (is_software) {
            // The rasteriser's threads then work on this pass while this thread prepares the next.
            glFlush();
        }
    }
    blit_to_output(pipeline.targets.ldr.framebuffer, output);
    return stats;
}

void Renderer::draw_feedback(FarTerrain& far, const Shot& shot, const Settings& settings, glm::ivec2 size) {
    impl_->begin_frame(far, shot, settings, size);
    far.draw_feedback(impl_->programs, shot.camera, size);
}

void Renderer::note_frame_time(double milliseconds) {
    impl_->model.learn(impl_->last_work, milliseconds);
}

void Renderer::set_costs(const UnitCosts& costs) {
    impl_->model = CostModel(costs);
}

void Renderer::set_timed(bool timed) {
    if (!timed) {
        impl_->timer.reset();
    } else if (!impl_->timer) {
        impl_->timer.emplace();
    }
}

std::pair<double, double> Renderer::time_queries() {
    constexpr int count = 64;
    const SceneTargets& targets = impl_->full_pipeline.value().targets;
    std::vector<gl::Query> query_objects;
    std::generate_n(std::back_inserter(query_objects), count, gl::Query::any_samples);
    const auto time = [&](int radius) {
        const VoxelPos ahead = voxel_at(impl_->camera.position() + impl_->camera.forward() * 1000.0);
        std::vector<OcclusionQuery> queries;
        std::ranges::transform(query_objects, std::back_inserter(queries), [&](const gl::Query& query) {
            return OcclusionQuery{Box{ahead, ahead}.grown(radius), &query};
        });
        return median_milliseconds(5,
                                   [&] {
                                       impl_->empty_vertex_array.bind();
                                       issue_occlusion_queries(queries, impl_->camera.position(), targets,
                                                               impl_->programs);
                                       gl::finish();
                                   }) /
               count;
    };
    const double small = time(1);
    return {small, std::max(time(700) - small, 1e-6) / (targets.size.x * targets.size.y)};
}

std::vector<float> Renderer::read_linear_depth() const {
    const SceneTargets& targets = impl_->full_pipeline.value().targets;
    std::vector<float> values(static_cast<std::size_t>(targets.size.x) * targets.size.y);
    glGetTextureImage(targets.depth.name(), 0, GL_DEPTH_COMPONENT, GL_FLOAT,
                      static_cast<GLsizei>(values.size() * sizeof(float)), values.data());
    flip_rows(values, targets.size.x);
    for (float& value : values) {
        value = static_cast<float>(Camera::near) / value;
    }
    return values;
}

}  // namespace loam
