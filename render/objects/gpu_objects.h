#pragma once

#include <cstdint>
#include <future>
#include <memory>
#include <string>
#include <unordered_map>
#include <vector>

#include "core/base/hash.h"
#include "core/blocks/block_table.h"
#include "core/math/coords.h"
#include "core/objects/model.h"
#include "core/objects/object_scene.h"
#include "core/streaming/column_build.h"
#include "core/streaming/light_probes.h"
#include "core/streaming/model_lamps.h"
#include "core/streaming/streamer.h"
#include "render/world/gpu_world.h"

namespace loam {

/// A scene's models on the GPU. Each model is meshed and lit once, in the background, and stored in its own
/// slot of a GpuWorld that holds only models. Nothing is allocated until the scene has a model.
class GpuObjects {
public:
    struct Mesh {
        ModelPtr model;
        /// The position in `pools` of the model's voxel (0, 0, 0).
        VoxelPos origin;
        std::vector<SectionPos> sections;
        std::vector<ColumnPos> columns;
        std::uint64_t quads = 0;
        /// Null if it has none.
        ModelLampsPtr lamps;
    };

    /// Synchronises with the scene's models, gives `streamer` the objects that have lamps, and begins a frame
    /// of light probes, which sample it. If `blocking`, waits for every model and lifts the probes' time
    /// budget. `scene` must stay alive until the next call.
    void update(const ObjectScene& scene, Streamer& streamer, const GpuWorld& near, bool blocking);

    /// Null before the first update, and while there are no objects.
    [[nodiscard]] const ObjectScene* scene() const { return pools_ && scene_->size() > 0 ? scene_ : nullptr; }
    /// Returns null until the model has been meshed.
    [[nodiscard]] const Mesh* mesh_of(ModelId id) const;
    [[nodiscard]] const GpuWorld& pools() const { return *pools_; }
    [[nodiscard]] LightProbes& probes() { return probes_; }
    /// Changes whenever a mesh or an object changes.
    [[nodiscard]] std::uint64_t revision() const {
        return pools_ ? hash_values(pools_->revision(), scene_->revision()) : 0;
    }
    /// False while meshes or light probes are pending.
    [[nodiscard]] bool is_complete() const { return !building_.valid() && probes_.is_complete(); }
    /// Returns the reason that a model cannot be drawn, or an empty string.
    [[nodiscard]] const std::string& damage() const { return damage_; }

private:
    struct BuildResult {
        ModelId id = 0;
        ModelPtr model;
        std::vector<ColumnUpdate> updates;
        ModelLampsPtr lamps;
        std::string damage;
    };

    void start_building(BlockTable& blocks);
    void upload(BuildResult& result);
    void release(const Mesh& mesh);
    void send_lamps(Streamer& streamer) const;

    const ObjectScene* scene_ = nullptr;
    std::unique_ptr<GpuWorld> pools_;
    std::unordered_map<ModelId, Mesh> meshes_;
    int slots_used_ = 0;
    LightProbes probes_;
    /// The `revision` whose lamps the streamer has.
    std::uint64_t lamps_revision_ = 0;
    std::string damage_;
    std::future<std::vector<BuildResult>> building_;
};

}  // namespace loam
