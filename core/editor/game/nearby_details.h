#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/editor/game/detail_cache.h"
#include "core/editor/session/open_world.h"

namespace loam {

/// The entities near the camera and the biomes and block entities near the mouse, in the open world. No call
/// waits on the disk: what has not been read yet is missing, until `changed`.
class NearbyDetails {
public:
    /// How far from the camera entities are read, in blocks.
    static constexpr int entity_reach = 80;

    NearbyDetails(const OpenWorld& world, EventQueue& events);

    /// Nothing stops the reading of entities.
    void look_from(std::optional<VoxelPos> eye);
    void point_at(std::optional<VoxelPos> voxel);
    /// Goes on reading the column of one voxel, wherever the mouse is.
    void keep(std::optional<VoxelPos> voxel);
    /// How far around the mouse biomes are read, in blocks.
    void set_biome_reach(int reach);

    [[nodiscard]] std::vector<EntityMarker> entities() const;
    /// The biome that is stored at a voxel, such as `minecraft:plains`, or empty.
    [[nodiscard]] std::string biome_at(VoxelPos pos) const;
    [[nodiscard]] std::optional<BlockEntitySummary> block_entity_at(VoxelPos pos) const;
    [[nodiscard]] std::shared_ptr<const ColumnDetails> find(ColumnPos pos) const;
    [[nodiscard]] bool is_settled() const { return !cache_ || cache_->is_done(); }

    Signal<> changed;

private:
    void request();

    const OpenWorld& world_;
    std::vector<ColumnPos> near_eye_;
    std::optional<VoxelPos> pointed_;
    std::optional<VoxelPos> kept_;
    int biome_reach_ = 0;
    std::vector<ColumnPos> requested_;
    /// Empty until a world is opened, and while its blocks get new looks.
    std::optional<DetailCache> cache_;
    Connection on_replaced_;
    Connection on_catalog_changing_;
};

}  // namespace loam
