#include "render/passes/shadow_casters.h"

#include <string>
#include <vector>

namespace loam {
namespace {

std::vector<const SceneNode*> objects_in_frustum(const ObjectScene* scene, Vector eye,
                                                 const Frustum& frustum) {
    std::vector<const SceneNode*> found;
    if (scene != nullptr) {
        scene->tree().find(
            [&](const Aabb& bounds) {
                return frustum.touches(bounds.centre() - eye, (bounds.high - bounds.low) / 2.0);
            },
            [&](const ObjectScene::Tree::Item& item) { found.push_back(item.value); });
    }
    return found;
}

}  // namespace

void ShadowCasters::draw(const Frame& frame, const glm::mat4& clip_from_relative, Vector to_light) {
    const Vector eye = frame.shot.camera.position();
    const Frustum frustum(clip_from_relative);
    sections_.build(find_shadow_casters(frame.world, eye, frustum, to_light),
                    {.revision = frame.world.revision()});
    objects_.build(objects_in_frustum(frame.objects.scene(), eye, frustum), frame.objects, eye, false);
    for (const Material material : {Material::opaque, Material::cutout}) {
        const std::string shape = material == Material::cutout ? "PANELS" : "CUBES";
        frame.programs.use("passes/shadow.vert", "passes/shadow.frag", {shape}).set(0, clip_from_relative);
        sections_.draw(frame.world, material);
        if (objects_.triangles(material) > 0) {
            const gl::Program& program =
                frame.programs.use("passes/shadow.vert", "passes/shadow.frag", {shape, "OBJECTS"});
            program.set(0, clip_from_relative);
            objects_.draw(program, material);
        }
        frame.stats.shadow_triangles += sections_.triangles(material) + objects_.triangles(material);
    }
}

}  // namespace loam
