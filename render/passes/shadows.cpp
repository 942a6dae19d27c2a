// Cascaded shadow maps of opaque and cut-out blocks and of far terrain, from the sun or moon. A cascade is
// redrawn only when it moves or its casters change.
// Writes the shadow maps and the uniforms of shaders/lighting/shadows.glsl.

#include <epoxy/gl.h>

#include <cmath>
#include <iterator>

#include "render/far/far_terrain.h"
#include "render/frame/frame.h"
#include "render/lighting/cascades.h"
#include "render/lighting/daylight.h"
#include "render/passes/shadow_casters.h"

namespace loam {
namespace {

constexpr int max_cascades = cascade_count + far_cascade_count;

struct CascadeUniforms {
    glm::mat4 light_from_relative;
    std::array<glm::vec4, max_cascades> transforms;
    alignas(16) float texel;
    float softness;
    int last;
};

/// Returns a quantised lower bound on the distance to the nearest geometry in view. The cascades start there,
/// so a camera high above the ground spends no shadow map on empty space.
double cascade_start_distance(const Frame& frame) {
    constexpr double step = 32;
    // Uses all loaded sections rather than the draw list, since the image must not depend on the culling
    // mode.
    const FrustumCuller frustum_culler(frame.shot.camera);
    float nearest = std::numeric_limits<float>::max();
    for (const GpuSection& section : frame.world.sections()) {
        nearest = frustum_culler.intersects(section.bounds())
                      ? std::min(nearest, frustum_culler.classify(section).distance)
                      : nearest;
    }
    if (const ObjectScene* scene = frame.objects.scene()) {
        const Vector eye = frame.shot.camera.position();
        const auto distance = [&](const Aabb& bounds) {
            return static_cast<float>(glm::distance(eye, glm::clamp(eye, bounds.low, bounds.high)));
        };
        scene->tree().find(
            [&](const Aabb& bounds) {
                return distance(bounds) < nearest && frustum_culler.intersects(bounds.voxels());
            },
            [&](const ObjectScene::Tree::Item& item) { nearest = distance(item.bounds); });
    }
    return nearest == std::numeric_limits<float>::max() ? 0 : std::floor(nearest * 0.8 / step) * step;
}

std::vector<Cascade> cascades_for(const Frame& frame, Vector to_light) {
    const double start = cascade_start_distance(frame);
    const double length = std::min(frame.settings.real("shadow_distance"), frame.shot.reach);
    const std::array near = fit_cascades(frame.shot.camera, to_light, start, length);
    std::vector<Cascade> cascades(near.begin(), near.end());
    if (frame.far != nullptr && frame.effects.far_shadows) {
        std::ranges::copy(fit_far_cascades(frame.shot.camera, to_light, start + length),
                          std::back_inserter(cascades));
    }
    return cascades;
}

class ShadowPass : public Pass {
public:
    ShadowPass(const SceneTargets& /*targets*/, const Effects& effects)
        : layers_(effects.far_shadows ? max_cascades : cascade_count),
          maps_(gl::Texture::layered(GL_TEXTURE_2D_ARRAY, GL_DEPTH_COMPONENT16,
                                     {effects.shadow_size, effects.shadow_size, layers_.size()})) {
        maps_.set_filter(GL_LINEAR, GL_LINEAR);
        glTextureParameteri(maps_.name(), GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
        glTextureParameteri(maps_.name(), GL_TEXTURE_COMPARE_FUNC, GL_GEQUAL);
        for (std::size_t layer = 0; layer < layers_.size(); ++layer) {
            framebuffers_.emplace_back(glm::ivec2(effects.shadow_size),
                                       std::initializer_list<const gl::Texture*>{}, &maps_, layer);
        }
    }

    void draw(const Frame& frame) override {
        const Vector to_light = glm::normalize(Vector(daylight_at(frame.shot.hour).to_light));
        const std::vector<Cascade> cascades = cascades_for(frame, to_light);
        const int last = static_cast<int>(cascades.size()) - 1;
        for (int layer = 0; layer <= last; ++layer) {
            const bool is_far = layer >= cascade_count;
            const Layer wanted{cascades[layer], is_far ? 0 : frame.world.revision(),
                               is_far ? 0 : frame.objects.revision(),
                               frame.far != nullptr ? frame.far->revision(is_far) : 0};
            if (std::exchange(layers_[layer], wanted) != wanted) {
                draw_cascade(frame, layer, to_light);
            }
        }
        CascadeUniforms uniforms{.light_from_relative = glm::mat3(cascades[0].light_from_world),
                                 .texel = 1.0F / static_cast<float>(frame.effects.shadow_size),
                                 .softness = frame.float_setting("shadow_softness"),
                                 .last = last};
        for (int layer = 0; layer < max_cascades; ++layer) {
            const Cascade& cascade = cascades[std::min(layer, last)];
            uniforms.transforms[layer] =
                glm::dvec4(cascade.offset_from(frame.shot.camera.position()), 1 / cascade.half_size);
        }
        uniforms_.replace<CascadeUniforms>({&uniforms, 1});
        glBindBufferBase(GL_UNIFORM_BUFFER, 1, uniforms_.name());
        maps_.bind(unit::shadow_maps);
    }

private:
    /// What a shadow map shows: its cascade, and the revisions of its casters.
    struct Layer {
        Cascade cascade;
        std::uint64_t world = 0;
        std::uint64_t objects = 0;
        std::uint64_t far = 0;

        friend bool operator==(const Layer&, const Layer&) = default;
    };

    void draw_cascade(const Frame& frame, int layer, Vector to_light) {
        const Vector eye = frame.shot.camera.position();
        const Cascade& cascade = layers_[layer].cascade;
        const glm::mat4 clip_from_relative = cascade.clip_from_relative(eye);
        framebuffers_[layer].bind();
        framebuffers_[layer].clear_depth();
        // Shadow pancaking: depth clamping flattens casters in front of the cascade onto its near plane.
        gl::State{.depth = gl::State::Depth::nearer,
                  .writes_depth = true,
                  .culls_back_faces = true,
                  .clamps_depth = true}
            .apply();
        const bool is_far = layer >= cascade_count;
        if (!is_far) {
            casters_.draw(frame, clip_from_relative, to_light);
        }
        if (frame.far != nullptr) {
            // Far terrain is not shaded with its mesh's normal, so the normal offset does not keep it from
            // shadowing itself. Its mesh is also a few blocks off the near terrain that it stands in for.
            const double texel = 2 * cascade.half_size / frame.effects.shadow_size;
            frame.stats.shadow_triangles += frame.far->draw_casters(frame.programs, clip_from_relative, eye,
                                                                    (is_far ? 2 : 1) + texel, is_far);
        }
    }

    std::vector<Layer> layers_;
    gl::Texture maps_;
    std::vector<gl::Framebuffer> framebuffers_;
    gl::Buffer uniforms_;
    ShadowCasters casters_;
};

}  // namespace

PassKind shadows_pass() {
    return {"shadows", [](const Effects& effects) { return effects.shadow_size > 0; }, make_pass<ShadowPass>,
            false};
}

}  // namespace loam
