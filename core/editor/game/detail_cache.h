#pragma once

#include <condition_variable>
#include <functional>
#include <map>
#include <memory>
#include <mutex>
#include <thread>
#include <unordered_map>
#include <vector>

#include "core/editor/game/block_entity_summary.h"
#include "core/entities/entity_marker.h"
#include "core/world/world.h"

namespace loam {

/// What a column holds beyond what is drawn of it.
struct ColumnDetails {
    /// The distance between the samples of `climate`, in blocks.
    static constexpr int climate_step = 4;

    std::vector<EntityMarker> entities;
    std::map<VoxelPos, BlockEntitySummary> block_entities;
    /// The blocks with their extra data. Generated ground is left `unedited`.
    Column blocks{unedited};
    Column biomes;
    /// The biomes that an export gives generated ground, in rows along x. Empty over a base.
    std::vector<std::string> climate;

    /// What cannot be read is left out.
    [[nodiscard]] static ColumnDetails of(const World& world, ColumnPos pos);
};

/// Reads the details of the requested columns on a thread of its own, and again whenever they change. Stale
/// details are still returned until the new ones are ready.
class DetailCache {
public:
    /// `world` must outlive it. `on_update` is called on the worker after each column.
    DetailCache(const World& world, std::function<void()> on_update);

    /// Replaces the previous request. `columns` is in priority order.
    void request(std::vector<ColumnPos> columns);
    /// Null if the column has not been read yet.
    [[nodiscard]] std::shared_ptr<const ColumnDetails> find(ColumnPos pos) const;
    /// Whether every requested column is read and up to date.
    [[nodiscard]] bool is_done() const;

private:
    struct Entry {
        std::shared_ptr<const ColumnDetails> details;
        bool stale = true;
    };

    [[nodiscard]] std::optional<ColumnPos> next_stale() const;
    void serve(const std::stop_token& stop);
    void on_world_change(const WorldChange& change);

    const World& world_;
    std::function<void()> on_update_;
    mutable std::mutex mutex_;
    std::condition_variable_any changed_;
    /// Each has an entry.
    std::vector<ColumnPos> requested_;
    std::unordered_map<ColumnPos, Entry> entries_;
    bool reading_ = false;
    World::Subscription subscription_;
    std::jthread worker_;
};

}  // namespace loam
