#include "core/map/map_cache.h"

#include <unordered_set>

namespace loam {
namespace {

/// A page takes 52 KB, and a tile about as much.
constexpr std::size_t page_cache_capacity = 768;
constexpr std::size_t tile_cache_capacity = 384;

}  // namespace

// Damage is reported by the Streamer, when the camera comes near it.
MapCache::MapCache(const World& world, const std::function<void()>& on_update)
    : world_(world),
      view_(world, [](const Error&) {}),
      pages_([this](PageId id) { return Page::of(view_, id); }, page_cache_capacity, on_update),
      tiles_([this](PageId id) { return FarTile::of(view_, id); }, tile_cache_capacity, on_update),
      subscription_(world, [this](const WorldChange& change) { on_world_change(change); }) {}

void MapCache::on_world_change(const WorldChange& change) {
    view_.forget(change);
    std::unordered_set<ColumnPos> columns;
    std::unordered_set<PageId, PageId::Hash> touched;
    for (const PlacedSection& section : change.sections) {
        if (!columns.insert(section.pos.column()).second) {
            continue;
        }
        for (int level = 0; level <= top_page_level; ++level) {
            for_each_page(level, Box::of(section.pos).grown(Page::sample_margin << level),
                          [&](PageId id) { touched.insert(id); });
        }
    }
    const auto is_affected = [&](PageId id) { return change.ground || touched.contains(id); };
    pages_.invalidate(is_affected);
    tiles_.invalidate(is_affected);
}

}  // namespace loam
