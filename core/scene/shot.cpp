#include "core/scene/shot.h"

#include "core/scene/streamer.h"

namespace loam {

Shot make_shot(const Camera& camera, const Streamer& streamer) {
    const VoxelPos eye = voxel_at(camera.position());
    const std::shared_ptr<const SkyColumn> column = streamer.columns()(section_of(eye).column());
    const BlockTraits around = streamer.world().blocks().traits(column ? column->voxels.at(eye) : air);
    return {.camera = camera,
            .reach = std::max(streamer.status().reach, 1.0 * section_size),
            .submerged = around.soaked || (around.liquid && around.material == Material::transparent)};
}

}  // namespace loam
