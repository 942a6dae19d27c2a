#include "core/scene/shot.h"

#include "core/streaming/streamer.h"

namespace loam {

namespace {

double openness_at(VoxelPos eye, const SkyHeightmap& sky) {
    constexpr double fading_depth = 12;
    return std::clamp(1 - (sky.lowest - eye.y) / fading_depth, 0.0, 1.0);
}

bool is_buried(Vector eye, const Streamer& streamer) {
    constexpr double reach = 4 * Camera::near;
    bool buried = false;
    for_each_voxel({voxel_at(eye - reach), voxel_at(eye + reach)}, [&](VoxelPos pos) {
        const std::shared_ptr<const SkyColumn> column = streamer.columns()(section_of(pos).column());
        buried = buried || (column && streamer.world().blocks().drawn_traits(column->voxels.at(pos)).solid());
    });
    return buried;
}

}  // namespace

Shot make_shot(const Camera& camera, const Streamer& streamer) {
    const VoxelPos eye = voxel_at(camera.position());
    const std::shared_ptr<const SkyColumn> column = streamer.columns()(section_of(eye).column());
    const BlockTraits around = streamer.world().blocks().drawn_traits(column ? column->voxels.at(eye) : air);
    const StreamStatus status = streamer.status();
    return {.camera = camera,
            .reach = std::max(status.reach, 1.0 * section_size),
            .sliced = status.sliced,
            .submerged = around.waterlogged || (around.liquid && around.material == Material::transparent),
            .buried = is_buried(camera.position(), streamer),
            .openness = column && column->ambient_daylight == 0 ? openness_at(eye, column->sky) : 1};
}

}  // namespace loam
