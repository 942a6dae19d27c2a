#include "render/passes/studio.h"

#include <epoxy/gl.h>

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "render/lighting/daylight.h"
#include "render/passes/shadow_casters.h"

namespace loam {

/// A planar projected shadow (Blinn, 1988) on the floor under a box, blurred. It fades with the height of
/// what casts it, so one from straight above is a contact shadow.
class StudioBackdrop::FloorShadow {
public:
    explicit FloorShadow(int size)
        : depth_(gl::Texture::make_2d(GL_DEPTH_COMPONENT16, glm::ivec2(size))),
          framebuffer_(glm::ivec2(size), {}, &depth_),
          half_blurred_(GL_R8, glm::ivec2(size)),
          blurred_(GL_R8, glm::ivec2(size)) {}

    /// The shadow of a point moves by `shear` for each block of its height, and is gone at `fading_height`.
    /// It is cast by the faces that look toward `facing`.
    void draw(const Frame& frame, const Box& bounds, glm::dvec2 shear, double fading_height, Vector facing) {
        const Vector low = to_vector(bounds.min);
        const Vector size = to_vector(bounds.size());
        const glm::dvec2 reach = shear * size.y;
        // The blur's width is added on each side, so that the texture's border stays clear.
        const double padding = 1 + 4.0 * blur_radius / framebuffer_.size().x;
        half_size_ = std::max({size.x + std::abs(reach.x), size.z + std::abs(reach.y), size.y}) / 2 * padding;
        centre_ = low + Vector(size.x + reach.x, 0, size.z + reach.y) / 2.0;

        constexpr double nearest = 0.99;
        const glm::dmat3 clip_from_floor(Vector(1 / half_size_, 0, 0),
                                         Vector(shear / half_size_, -nearest / fading_height),
                                         Vector(0, 1 / half_size_, 0));
        glm::dmat4 clip_from_relative(clip_from_floor);
        clip_from_relative[3] =
            glm::dvec4(clip_from_floor * (frame.shot.camera.position() - centre_) + Vector(0, 0, nearest), 1);
        framebuffer_.bind();
        framebuffer_.clear_depth();
        gl::State{.depth = gl::State::Depth::nearer, .writes_depth = true}.apply();
        casters_.draw(frame, clip_from_relative, facing);

        const gl::Program& program = frame.use_fullscreen("passes/floor_blur.frag");
        depth_.bind(unit::source);
        program.set(0, glm::ivec4(1, 0, blur_radius, 0));
        frame.draw_fullscreen(half_blurred_.framebuffer);
        half_blurred_.texture.bind(unit::source);
        program.set(0, glm::ivec4(0, 1, blur_radius, 0));
        frame.draw_fullscreen(blurred_.framebuffer);
    }

    /// Binds the texture, and returns its eye-relative centre and its half size.
    [[nodiscard]] glm::vec4 bind(int texture_unit, Vector eye) const {
        blurred_.texture.bind(texture_unit);
        return glm::dvec4(centre_ - eye, half_size_);
    }

private:
    static constexpr int blur_radius = 5;

    gl::Texture depth_;
    gl::Framebuffer framebuffer_;
    RenderTarget half_blurred_;
    RenderTarget blurred_;
    ShadowCasters casters_;
    Vector centre_{};
    double half_size_ = 1;
};

namespace {

/// The box around all that is drawn. Without anything, it stands on y = 0.
Box model_bounds(const Frame& frame) {
    Box bounds;
    for (const GpuSection& section : frame.world.sections()) {
        bounds = bounds.merged(section.bounds());
    }
    if (const ObjectScene* scene = frame.objects.scene()) {
        bounds = bounds.merged(scene->bounds(all_objects).voxels());
    }
    return bounds.empty() ? Box{{-8, 0, -8}, {7, 0, 7}} : bounds;
}

}  // namespace

StudioBackdrop::StudioBackdrop()
    : contact_(std::make_unique<FloorShadow>(128)), sun_(std::make_unique<FloorShadow>(512)) {}

StudioBackdrop::~StudioBackdrop() = default;

void StudioBackdrop::draw(const Frame& frame) {
    const Vector to_light = daylight_at(frame.shot.hour).to_light;
    const std::tuple casters(frame.world.revision(), frame.objects.revision(), to_light);
    if (std::exchange(casters_, casters) != casters) {
        const Box bounds = model_bounds(frame);
        const Vector size = to_vector(bounds.size());
        contact_->draw(frame, bounds, {}, 0.3 * std::max({size.x, size.y, size.z}), {0, -1, 0});
        // A low sun's shadow would be endless.
        const glm::dvec2 shear = -glm::dvec2(to_light.x, to_light.z) / std::max(to_light.y, 0.3);
        sun_->draw(frame, bounds, shear, 2.5 * size.y, to_light);
    }
    const gl::Program& program = frame.use_fullscreen("passes/studio.frag");
    program.set(0, contact_->bind(unit::source, frame.shot.camera.position()));
    program.set(1, sun_->bind(unit::source + 1, frame.shot.camera.position()));
    frame.draw_fullscreen(frame.targets.colour().framebuffer, {.blend = gl::State::Blend::under});
}

}  // namespace loam
