#include <algorithm>
#include <utility>
#include <vector>

#include "core/base/thread_priority.h"
#include "core/streaming/streamer.h"

// The part of the Streamer that follows the objects that have lamps. Changes are taken in batches: the next
// is taken when all of the last is being relit, so a long drag keeps showing light, and skips the poses
// between.

namespace loam {

void Streamer::set_lamp_objects(std::vector<LampObject> objects) {
    const Lock lock = spin_then_lock(mutex_);
    if (!objects.empty() || !lamps_->empty() || next_lamps_ || indexing_lamps_) {
        // The list that is replaced is freed outside the lock.
        objects.swap(next_lamps_ ? *next_lamps_ : next_lamps_.emplace());
        changed_.notify_all();
    }
}

LampProbesPtr Streamer::lamp_probes(SectionPos pos) const {
    const Lock lock = spin_then_lock(mutex_);
    const SlotPtr slot = find(pos.column());
    if (!slot || !slot->shown) {
        return nullptr;
    }
    const auto found = slot->lamp_probes.find(pos.y);
    return found == slot->lamp_probes.end() ? nullptr : found->second;
}

bool Streamer::has_lamp_work() const {
    return next_lamps_ || indexing_lamps_ ||
           (relighting_ && std::ranges::any_of(by_priority_, &Slot::relight));
}

bool Streamer::do_lamp_job(Lock& lock) {
    relighting_ = relighting_ && std::ranges::any_of(by_priority_, &Slot::relight);
    const Stopwatch stopwatch;
    bool worked = false;
    if (relighting_) {
        // The copy keeps the slot alive, and the search ends with the job, as the list may be replaced.
        worked = std::ranges::any_of(by_priority_, [&](const SlotPtr& slot) {
            return slot->relight != 0 && work_on(SlotPtr(slot), lock);
        });
    } else if (next_lamps_ && !indexing_lamps_) {
        index_lamps(lock);
        worked = true;
    }
    lamp_debt_ms_ += worked ? stopwatch.milliseconds() : 0;
    return worked;
}

void Streamer::index_lamps(Lock& lock) {
    indexing_lamps_ = true;
    std::vector<LampObject> objects = std::exchange(next_lamps_, std::nullopt).value();
    LampIndexPtr before = lamps_;
    lock.unlock();
    const auto after = std::make_shared<const LampIndex>(std::move(objects));
    lock.lock();
    // Any slot that is added from now on is built with the new lamps.
    lamps_ = after;
    std::vector<std::pair<ColumnPos, SectionBits>> reached;
    reached.reserve(by_priority_.size());
    for (const SlotPtr& slot : by_priority_) {
        reached.emplace_back(slot->pos, 0);
    }
    lock.unlock();
    bool needs_columns = false;
    {
        const LampIndex changes = LampIndex::changes(*std::exchange(before, nullptr), *after);
        needs_columns = !changes.empty() && world_.ground()->generator->is_empty();
        for (auto& [pos, sections] : reached) {
            sections = changes.sections_reached(pos);
        }
    }
    lock.lock();
    for (const auto& [pos, sections] : reached) {
        if (const SlotPtr slot = sections == 0 ? nullptr : find(pos); slot && slot->shown) {
            slot->relight |= sections & ~slot->dirty.light;
            relighting_ = true;
        }
    }
    needs_plan_ = needs_plan_ || needs_columns;
    indexing_lamps_ = false;
}

}  // namespace loam
