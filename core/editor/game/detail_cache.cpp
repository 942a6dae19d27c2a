#include "core/editor/game/detail_cache.h"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "core/base/log.h"
#include "core/base/thread_priority.h"
#include "core/world/base.h"

namespace loam {

ColumnDetails ColumnDetails::of(const World& world, ColumnPos pos) {
    ColumnDetails details;
    try {
        details.biomes = world.read(pos, VoxelChannel::biomes);
        const GroundPtr ground = world.ground();
        const bool has_base = base_of(ground) != nullptr;
        if (!has_base) {
            constexpr int samples = section_size / climate_step;
            const std::vector<std::string_view> names = ground->generator->sample_biomes(
                {pos.x * section_size, pos.z * section_size, climate_step, samples, samples});
            details.climate.assign(names.begin(), names.end());
        }
        for (const Entity& entity : entities_in(world.read(pos, VoxelChannel::entities))) {
            details.entities.push_back(marker_of(entity));
        }
        // A generator makes no block entities.
        details.blocks = has_base ? world.column(pos) : world.edit_column(pos, VoxelChannel::blocks);
        for (int y = bottom_section; y <= top_section; ++y) {
            for (const auto& [index, extra] : details.blocks.section_or_air(y).extras()) {
                details.block_entities[SectionPos{pos.x, y, pos.z}.origin() + local_pos(index)] =
                    summarise_block_entity(extra);
            }
        }
    } catch (const std::exception& error) {
        log_info(describe(error));
    }
    return details;
}

DetailCache::DetailCache(const World& world, std::function<void()> on_update)
    : world_(world),
      on_update_(std::move(on_update)),
      subscription_(world, [this](const WorldChange& change) { on_world_change(change); }),
      worker_([this](const std::stop_token& stop) { serve(stop); }) {}

void DetailCache::request(std::vector<ColumnPos> columns) {
    // Some columns are kept beyond the request, since the mouse soon returns to them.
    constexpr std::size_t spare_columns = 128;
    const std::unique_lock lock = spin_then_lock(mutex_);
    requested_ = std::move(columns);
    if (entries_.size() > requested_.size() + spare_columns) {
        const std::unordered_set<ColumnPos> wanted(requested_.begin(), requested_.end());
        std::erase_if(entries_, [&](const auto& entry) { return !wanted.contains(entry.first); });
    }
    for (const ColumnPos pos : requested_) {
        entries_.try_emplace(pos);
    }
    changed_.notify_one();
}

std::shared_ptr<const ColumnDetails> DetailCache::find(ColumnPos pos) const {
    const std::unique_lock lock = spin_then_lock(mutex_);
    const auto found = entries_.find(pos);
    return found == entries_.end() ? nullptr : found->second.details;
}

bool DetailCache::is_done() const {
    const std::unique_lock lock = spin_then_lock(mutex_);
    return !reading_ && !next_stale();
}

std::optional<ColumnPos> DetailCache::next_stale() const {
    const auto found =
        std::ranges::find_if(requested_, [&](ColumnPos pos) { return entries_.at(pos).stale; });
    return found == requested_.end() ? std::nullopt : std::optional(*found);
}

void DetailCache::serve(const std::stop_token& stop) {
    lower_thread_priority();
    std::unique_lock lock(mutex_);
    while (changed_.wait(lock, stop, [this] { return next_stale().has_value(); }) && !stop.stop_requested()) {
        const ColumnPos pos = next_stale().value();
        // A change during the read makes the entry stale again.
        entries_[pos].stale = false;
        reading_ = true;
        lock.unlock();
        auto details = std::make_shared<const ColumnDetails>(ColumnDetails::of(world_, pos));
        lock.lock();
        if (const auto entry = entries_.find(pos); entry != entries_.end()) {
            entry->second.details = std::move(details);
        }
        lock.unlock();
        on_update_();
        lock.lock();
        reading_ = false;
    }
}

void DetailCache::on_world_change(const WorldChange& change) {
    const std::scoped_lock lock(mutex_);
    if (change.ground) {
        for (auto& [pos, entry] : entries_) {
            entry.stale = true;
        }
    }
    for (const PlacedSection& section : change.sections) {
        if (const auto entry = entries_.find(section.pos.column()); entry != entries_.end()) {
            entry->second.stale = true;
        }
    }
    changed_.notify_one();
}

}  // namespace loam
