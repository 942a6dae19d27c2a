#include "render/objects/gpu_objects.h"

#include <algorithm>
#include <utility>

#include "core/streaming/lamp_index.h"
#include "core/streaming/model_build.h"

namespace loam {

void GpuObjects::update(const ObjectScene& scene, Streamer& streamer, const GpuWorld& near, bool blocking) {
    constexpr double probe_budget_ms = 1;
    scene_ = &scene;
    if (!pools_ && scene.models().empty()) {
        return;
    }
    BlockTable& blocks = streamer.world().blocks();
    if (!pools_) {
        pools_ = std::make_unique<GpuWorld>(blocks);
    }
    probes_.begin_frame(
        streamer.columns(), [&streamer](SectionPos pos) { return streamer.lamp_probes(pos); }, blocks,
        near.revision(), blocking ? std::numeric_limits<double>::infinity() : probe_budget_ms);
    do {
        if (building_.valid() &&
            (blocking || building_.wait_for(std::chrono::seconds(0)) == std::future_status::ready)) {
            for (BuildResult& result : building_.get()) {
                upload(result);
            }
        }
        if (!building_.valid()) {
            start_building(blocks);
        }
    } while (blocking && building_.valid());
    std::erase_if(meshes_, [&](const auto& entry) {
        const bool is_removed = !scene.models().contains(entry.first);
        if (is_removed) {
            release(entry.second);
        }
        return is_removed;
    });
    if (std::exchange(lamps_revision_, revision()) != revision()) {
        send_lamps(streamer);
    }
}

void GpuObjects::send_lamps(Streamer& streamer) const {
    const auto lamps_of = [this](ModelId id) {
        const Mesh* mesh = mesh_of(id);
        return mesh == nullptr ? nullptr : mesh->lamps;
    };
    const bool any =
        std::ranges::any_of(meshes_, [](const auto& entry) { return entry.second.lamps != nullptr; });
    streamer.set_lamp_objects(any ? find_lamp_objects(*scene_, lamps_of) : std::vector<LampObject>());
}

void GpuObjects::start_building(BlockTable& blocks) {
    // Limits how much one frame has to upload.
    constexpr std::size_t max_batch_bytes = 256 << 10;
    std::vector<BuildResult> pending;
    std::size_t bytes = 0;
    for (const auto& [id, model] : scene_->models()) {
        if (const Mesh* mesh = mesh_of(id);
            bytes < max_batch_bytes && (mesh == nullptr || mesh->model != model)) {
            pending.push_back({id, model});
            bytes += model->record().size();
        }
    }
    if (pending.empty()) {
        return;
    }
    building_ = std::async(std::launch::async, [pending = std::move(pending), &blocks]() mutable {
        for (BuildResult& result : pending) {
            try {
                const ModelColumns columns(*result.model, blocks);
                result.updates = columns.build();
                result.lamps = ModelLamps::of(columns);
            } catch (const Error& error) {
                result.damage = error.what();
            }
        }
        return std::move(pending);
    });
}

void GpuObjects::upload(BuildResult& result) {
    constexpr int spacing = VoxelModel::max_side / section_size;
    constexpr int slots_per_row = 1024;
    Mesh& mesh = meshes_[result.id];
    release(mesh);
    const ColumnPos corner{slots_used_ % slots_per_row * spacing, slots_used_ / slots_per_row * spacing};
    ++slots_used_;
    mesh = {
        .model = result.model, .origin = SectionPos{corner.x, 0, corner.z}.origin(), .lamps = result.lamps};
    damage_ = result.damage.empty() ? damage_ : result.damage;
    for (ColumnUpdate& update : result.updates) {
        update.pos = {update.pos.x + corner.x, update.pos.z + corner.z};
        pools_->apply(update);
        mesh.columns.push_back(update.pos);
        for (const SectionUpdate& section : update.sections) {
            if (section.mesh && !section.mesh->quads.empty()) {
                mesh.sections.push_back({update.pos.x, section.y, update.pos.z});
                mesh.quads += section.mesh->quads.size();
            }
        }
    }
}

void GpuObjects::release(const Mesh& mesh) {
    for (const ColumnPos pos : mesh.columns) {
        pools_->apply({.pos = pos, .reset = true});
    }
}

const GpuObjects::Mesh* GpuObjects::mesh_of(ModelId id) const {
    const auto found = meshes_.find(id);
    return found == meshes_.end() ? nullptr : &found->second;
}

}  // namespace loam
