#include "render/frame_uniforms.h"

#include <epoxy/gl.h>

#include "render/daylight.h"

namespace loam {
namespace {

/// In std140, each vec3 shares its 16 bytes with the scalar that follows it.
struct Block {
    glm::mat4 clip_from_relative;
    VoxelPos eye_voxel;
    float near;
    glm::vec3 eye_fraction;
    float inverse_reach;
    glm::vec3 view_right;
    float submerged;
    glm::vec3 view_up;
    float day;
    glm::vec3 view_forward;
    float pixel_ratio;
    alignas(16) glm::vec3 to_sun;
    alignas(16) glm::vec3 to_light;
    alignas(16) glm::vec3 direct;
    alignas(16) glm::vec3 ambient;
    alignas(16) glm::vec3 zenith;
    alignas(16) glm::vec3 horizon;
    alignas(16) glm::vec3 halo;
    alignas(16) glm::vec2 size;
    float plant_distance;
};

}  // namespace

void FrameUniforms::set(const Shot& shot, glm::ivec2 size, const Settings& settings) {
    const Camera& camera = shot.camera;
    const Daylight light = daylight_at(shot.hour);
    const Block block{.clip_from_relative = camera.clip_from_relative(),
                      .eye_voxel = voxel_at(camera.position()),
                      .near = Camera::near,
                      .eye_fraction = glm::fract(camera.position()),
                      .inverse_reach = static_cast<float>(1 / shot.reach),
                      .view_right = camera.right() * camera.extent().x,
                      .submerged = shot.submerged ? 1.0F : 0.0F,
                      .view_up = camera.up() * camera.extent().y,
                      .day = light.day,
                      .view_forward = camera.forward(),
                      .pixel_ratio = static_cast<float>(shot.pixel_ratio * settings.real("resolution_scale")),
                      .to_sun = light.to_sun,
                      .to_light = light.to_light,
                      .direct = light.direct,
                      .ambient = light.ambient,
                      .zenith = light.zenith,
                      .horizon = light.horizon,
                      .halo = light.halo,
                      .size = size,
                      .plant_distance = static_cast<float>(settings.real("plant_distance"))};
    buffer_.replace<Block>({&block, 1});
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, buffer_.name());
}

}  // namespace loam
