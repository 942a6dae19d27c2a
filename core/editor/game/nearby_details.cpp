#include "core/editor/game/nearby_details.h"

#include <algorithm>
#include <utility>

#include "core/world/biome.h"

namespace loam {
namespace {

/// The columns of the world in a square around `centre`, nearest first.
std::vector<ColumnPos> columns_within_reach(std::optional<VoxelPos> centre, int reach) {
    std::vector<ColumnPos> columns;
    if (!centre) {
        return columns;
    }
    const Box square =
        Box{{centre->x - reach, 0, centre->z - reach}, {centre->x + reach, 0, centre->z + reach}};
    for_each_section(square.intersected(world_box), [&](SectionPos pos) { columns.push_back(pos.column()); });
    std::ranges::stable_sort(columns, {}, [middle = section_of(*centre)](ColumnPos pos) {
        return std::abs(pos.x - middle.x) + std::abs(pos.z - middle.z);
    });
    return columns;
}

}  // namespace

NearbyDetails::NearbyDetails(const OpenWorld& world, EventQueue& events)
    : world_(world),
      on_replaced_(world.replaced.connect([this, &events] {
          cache_.emplace(world_.world(), events.coalesced([this] { changed.emit(); }));
          near_eye_.clear();
          pointed_.reset();
          kept_.reset();
          requested_.clear();
          changed.emit();
      })),
      on_catalog_changing_(world.catalog_changing.connect([this] { cache_.reset(); })) {}

void NearbyDetails::look_from(std::optional<VoxelPos> eye) {
    near_eye_ = columns_within_reach(eye, entity_reach);
    request();
}

void NearbyDetails::point_at(std::optional<VoxelPos> voxel) {
    pointed_ = voxel;
    request();
}

void NearbyDetails::keep(std::optional<VoxelPos> voxel) {
    kept_ = voxel;
    request();
}

void NearbyDetails::set_biome_reach(int reach) {
    biome_reach_ = reach;
    request();
}

void NearbyDetails::request() {
    std::vector<ColumnPos> columns = columns_within_reach(pointed_, biome_reach_);
    if (kept_) {
        columns.insert(columns.begin(), section_of(*kept_).column());
    }
    columns.insert(columns.end(), near_eye_.begin(), near_eye_.end());
    if (cache_ && columns != requested_) {
        requested_ = columns;
        cache_->request(std::move(columns));
    }
}

std::shared_ptr<const ColumnDetails> NearbyDetails::find(ColumnPos pos) const {
    return cache_ ? cache_->find(pos) : nullptr;
}

std::vector<EntityMarker> NearbyDetails::entities() const {
    std::vector<EntityMarker> markers;
    for (const ColumnPos pos : near_eye_) {
        if (const std::shared_ptr<const ColumnDetails> details = find(pos)) {
            markers.insert(markers.end(), details->entities.begin(), details->entities.end());
        }
    }
    return markers;
}

std::optional<BlockEntitySummary> NearbyDetails::block_entity_at(VoxelPos pos) const {
    const std::shared_ptr<const ColumnDetails> details = find(section_of(pos).column());
    return details && details->block_entities.contains(pos) ? std::optional(details->block_entities.at(pos))
                                                            : std::nullopt;
}

std::string NearbyDetails::biome_at(VoxelPos pos) const {
    const std::shared_ptr<const ColumnDetails> details = find(section_of(pos).column());
    return details ? biome_name(world_.blocks(), details->biomes.at(pos)) : "";
}

}  // namespace loam
