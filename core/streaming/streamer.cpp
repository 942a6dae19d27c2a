#include "core/streaming/streamer.h"

#include <utility>

#include <fmt/core.h>
#include <glm/glm.hpp>

#include "core/base/log.h"
#include "core/base/thread_priority.h"
#include "core/streaming/biome_grid.h"
#include "core/world/world_reader.h"

namespace loam {
namespace {

/// Backpressure: workers stop building while this much waits to be taken.
constexpr std::size_t max_queued_bytes = 16 << 20;
constexpr double edit_hold_back_ms = 40;
/// The cosine of the camera rotation, about 15 degrees, that triggers a new plan.
constexpr double replan_cosine = 0.966;

/// Rendering does not need extras, and they can be far larger than the voxels.
Column without_extras(Column column) {
    for (int y = bottom_section; y <= top_section; ++y) {
        column[y] = column[y]->extras().empty() ? column[y] : with_extras(column[y], {});
    }
    return column;
}

ColumnPos neighbour_column(ColumnPos pos, int index) {
    return {pos.x + index % 3 - 1, pos.z + index / 3 - 1};
}

}  // namespace

Streamer::Streamer(const World& world, std::function<void()> on_update, int threads)
    : world_(world),
      on_update_(std::move(on_update)),
      subscription_(world, [this](const WorldChange& change) { on_world_change(change); }) {
    for (int index = 0; index < threads; ++index) {
        workers_.emplace_back([this](const std::stop_token& stop) { run(stop); });
    }
}

Streamer::~Streamer() {
    stop();
}

void Streamer::stop() {
    for (std::jthread& worker : workers_) {
        worker.request_stop();
    }
    workers_.clear();
}

void Streamer::look_from(const Camera& camera, int view_distance) {
    const Lock lock = spin_then_lock(mutex_);
    if (view_distance != view_distance_ ||
        glm::distance(camera.position(), camera_.position()) > StreamPlan::slack ||
        glm::dot(camera.forward(), camera_.forward()) < replan_cosine) {
        camera_ = camera;
        view_distance_ = view_distance;
        needs_plan_ = true;
        changed_.notify_all();
    }
}

void Streamer::on_world_change(const WorldChange& change) {
    const bool groundless = world_.ground()->generator->is_empty();
    const std::scoped_lock lock(mutex_);
    for (const PlacedSection& section : change.sections) {
        const SlotPtr slot = find(section.pos.column());
        if (slot) {
            slot->needs_load = true;
            slot->urgent = true;
            since_edit_ = since_edit_.value_or(Stopwatch());
        }
        needs_plan_ = needs_plan_ || (groundless && !(slot && slot->shown));
    }
    if (change.ground) {
        needs_plan_ = true;
        for (const SlotPtr& slot : by_priority_) {
            slot->needs_load = true;
        }
    }
    changed_.notify_all();
}

void Streamer::set_visible(const Box& box) {
    const std::scoped_lock lock(mutex_);
    const Box before = std::exchange(visible_, box);
    for (const SlotPtr& slot : by_priority_) {
        const Box column = Box::of({slot->pos.x, bottom_section, slot->pos.z})
                               .merged(Box::of({slot->pos.x, top_section, slot->pos.z}));
        const Box old_part = column.intersected(before);
        const Box new_part = column.intersected(box);
        slot->needs_load =
            slot->needs_load || (old_part != new_part && !(old_part.empty() && new_part.empty()));
    }
    changed_.notify_all();
}

void Streamer::set_stages(Stages stages) {
    const std::scoped_lock lock(mutex_);
    for (const SlotPtr& slot : by_priority_) {
        slot->dirty.mesh |= stages.aggregation != stages_.aggregation ? all_sections : 0;
    }
    stages_ = std::move(stages);
    changed_.notify_all();
}

template <class Work>
auto Streamer::with_stages(Lock& lock, Work work) {
    const Stages stages = stages_;
    lock.unlock();
    try {
        auto result = work(stages);
        lock.lock();
        return result;
    } catch (const Error& error) {
        log_warning(fmt::format("Work on the GPU has failed, and goes on on the CPU: {}", error.what()));
    }
    auto result = work(Stages{stages.aggregation});
    lock.lock();
    stages_ = {stages_.aggregation};
    return result;
}

void Streamer::resend() {
    const std::scoped_lock lock(mutex_);
    updates_ = {};
    for (const SlotPtr& slot : by_priority_) {
        slot->with_faces = 0;
        slot->dirty = {all_sections, all_sections};
    }
    changed_.notify_all();
}

std::optional<ColumnUpdate> Streamer::take() {
    const Lock lock = spin_then_lock(mutex_);
    if (is_holding_back()) {
        return std::nullopt;
    }
    if (updates_.memory_bytes() >= max_queued_bytes) {
        changed_.notify_all();
    }
    return updates_.pop();
}

void Streamer::discard(std::vector<ColumnUpdate> updates) {
    const Lock lock = spin_then_lock(mutex_);
    discarded_.push_back(std::move(updates));
    changed_.notify_all();
}

bool Streamer::wait() {
    Lock lock(mutex_);
    changed_.wait(lock, [&] { return updates_.empty() ? !is_working() : !is_holding_back(); });
    return !updates_.empty();
}

StreamStatus Streamer::status() const {
    const Lock lock = spin_then_lock(mutex_);
    StreamStatus status = totals_;
    status.settled = updates_.empty() && !is_working();
    status.reach = reach_;
    status.sliced = visible_ != world_box;
    for (const SlotPtr& slot : by_priority_) {
        status.voxel_bytes += slot->bytes;
        status.wanted += slot->shown ? 1 : 0;
        status.unfinished += slot->shown && !slot->is_finished() ? 1 : 0;
    }
    return status;
}

std::vector<ColumnStatus> Streamer::column_statuses() const {
    using Stage = ColumnStatus::Stage;
    constexpr int sea_level = 62;
    const std::scoped_lock lock(mutex_);
    std::vector<ColumnStatus> statuses;
    for (const SlotPtr& slot : by_priority_) {
        if (slot->shown) {
            statuses.push_back({slot->pos,
                                slot->is_finished() ? Stage::finished
                                                    : (slot->is_current() ? Stage::building : Stage::loading),
                                slot->column ? slot->column->sky.highest : sea_level});
        }
    }
    return statuses;
}

ColumnLookup Streamer::columns() const {
    return [this](ColumnPos pos) {
        const Lock lock = spin_then_lock(mutex_);
        const SlotPtr slot = find(pos);
        return slot && slot->shown ? slot->column : nullptr;
    };
}

ColumnLookup Streamer::snapshot() const {
    const auto columns = std::make_shared<std::unordered_map<ColumnPos, std::shared_ptr<const SkyColumn>>>();
    const std::scoped_lock lock(mutex_);
    for (const SlotPtr& slot : by_priority_) {
        columns->emplace(slot->pos, slot->column);
    }
    return [columns](ColumnPos pos) {
        const auto found = columns->find(pos);
        return found == columns->end() ? nullptr : found->second;
    };
}

Streamer::SlotPtr Streamer::find(ColumnPos pos) const {
    const auto found = slots_.find(pos);
    return found == slots_.end() ? nullptr : found->second;
}

bool Streamer::is_working() const {
    return needs_plan_ || planning_ || has_lamp_work() ||
           !std::ranges::all_of(by_priority_, &Slot::is_finished);
}

bool Streamer::is_holding_back() const {
    return since_edit_ && since_edit_->milliseconds() < edit_hold_back_ms &&
           updates_.memory_bytes() < max_queued_bytes;
}

void Streamer::run(const std::stop_token& stop) {
    lower_thread_priority();
    Lock lock(mutex_);
    while (changed_.wait(lock, stop, [&] { return stop.stop_requested() || do_next_job(lock); }) &&
           !stop.stop_requested()) {
        if (since_edit_ && std::ranges::none_of(by_priority_, &Slot::urgent)) {
            since_edit_.reset();
        }
        changed_.notify_all();
        if (on_update_ && (updates_.empty() ? !is_working() : !is_holding_back())) {
            lock.unlock();
            on_update_();
            lock.lock();
        }
    }
}

bool Streamer::do_next_job(Lock& lock) {
    if (!discarded_.empty()) {
        std::vector<ColumnUpdate> garbage = std::move(discarded_.back());
        discarded_.pop_back();
        lock.unlock();
        garbage.clear();
        lock.lock();
        return true;
    }
    if (needs_plan_ && !planning_) {
        replan(lock);
        return true;
    }
    if ((since_edit_ && do_column_job(/*urgent_only=*/true, lock)) ||
        (lamp_debt_ms_ == 0 && do_lamp_job(lock))) {
        return true;
    }
    const Stopwatch stopwatch;
    if (do_column_job(/*urgent_only=*/false, lock)) {
        lamp_debt_ms_ = std::max(lamp_debt_ms_ - stopwatch.milliseconds(), 0.0);
        return true;
    }
    return std::exchange(lamp_debt_ms_, 0) > 0 && do_lamp_job(lock);
}

bool Streamer::do_column_job(bool urgent_only, Lock& lock) {
    return std::ranges::any_of(by_priority_, [&](const SlotPtr& slot) {
        // The copy keeps the slot alive when a new plan replaces the list during the job.
        return !slot->is_finished() && (slot->urgent || !urgent_only) && work_on(SlotPtr(slot), lock);
    });
}

bool Streamer::work_on(const SlotPtr& slot, Lock& lock) {
    if (slot->needs_load && !slot->loading) {
        load(slot, lock);
        return true;
    }
    if ((!slot->needs_build() && slot->relight == 0) || slot->building ||
        updates_.memory_bytes() >= max_queued_bytes) {
        return false;
    }
    bool ready = true;
    for (int index = 0; index < 9; ++index) {
        const SlotPtr other = find(neighbour_column(slot->pos, index));
        if (other->needs_load && !other->loading) {
            load(other, lock);
            return true;
        }
        ready = ready && other->is_current();
    }
    if (ready) {
        build(slot, lock);
    }
    return ready;
}

void Streamer::replan(Lock& lock) {
    needs_plan_ = false;
    if (view_distance_ == 0) {
        return;
    }
    planning_ = true;
    const Camera camera = camera_;
    const int view_distance = view_distance_;
    const LampIndexPtr lamps = lamps_;
    lock.unlock();
    const StreamPlan plan = plan_stream(world_, camera, view_distance, lamps.get());
    std::vector<ColumnPos> all = plan.columns;
    std::unordered_map<ColumnPos, SlotPtr> slots;
    for (const ColumnPos pos : plan.columns) {
        slots[pos];
    }
    for (std::size_t index = 0; index < plan.columns.size() * 9; ++index) {
        if (const ColumnPos pos = neighbour_column(plan.columns[index / 9], static_cast<int>(index % 9));
            slots.try_emplace(pos).second) {
            all.push_back(pos);
        }
    }
    lock.lock();

    by_priority_.clear();
    for (const ColumnPos pos : all) {
        const SlotPtr kept = find(pos);
        const SlotPtr& slot = slots[pos] = kept ? kept : std::make_shared<Slot>(Slot{pos});
        if (by_priority_.size() < plan.columns.size()) {
            slot->shown = true;
        } else {
            hide(*slot);
        }
        by_priority_.push_back(slot);
    }
    slots_.swap(slots);
    for (const auto& [pos, slot] : slots) {
        if (!slots_.contains(pos)) {
            slot->removed = true;
            hide(*slot);
        }
    }
    reach_ = plan.reach;
    // Freeing a whole view's voxels takes long enough to be kept out of the lock.
    lock.unlock();
    slots.clear();
    lock.lock();
    planning_ = false;
}

void Streamer::hide(Slot& slot) {
    if (std::exchange(slot.delivered, false)) {
        updates_.push({.pos = slot.pos, .reset = true}, true);
    }
    slot.shown = false;
    slot.relight = 0;
    slot.lamp_probes.clear();
    slot.with_faces = 0;
    slot.dirty = {all_sections, all_sections};
    slot.urgent = slot.urgent && !slot.is_finished();
}

void Streamer::load(const SlotPtr& slot, Lock& lock) {
    slot->needs_load = false;
    slot->loading = true;
    const std::shared_ptr<const SkyColumn> before = slot->column;
    const Box visible = visible_;
    std::string damage;
    std::array<DirtySections, 9> dirty{};
    slot->column = with_stages(lock, [&](const Stages& stages) {
        const NoiseEngine::Use use(stages.noise.get());
        const Column voxels = world_.column(slot->pos, [&](const Error& error) { damage = error.what(); });
        auto after =
            std::make_shared<SkyColumn>(clipped(without_extras(voxels), slot->pos, visible), world_.blocks(),
                                        world_.ground()->generator->ambient_daylight());
        after->biomes = sample_biome_grid(world_, slot->pos, *after);
        dirty = before ? find_dirty(*before, *after) : dirty;
        return after;
    });
    slot->loading = false;
    slot->bytes = slot->column->voxels.memory_bytes();
    ++totals_.generated;
    // A section can go missing because a newer edit has replaced it, which is not damage.
    if (totals_.damage.empty() && !slot->needs_load) {
        totals_.damage = damage;
    }
    for (int index = 0; index < 9 && !slot->removed; ++index) {
        if (const SlotPtr other = find(neighbour_column(slot->pos, index));
            other && other->shown && dirty[index].either() != 0) {
            other->dirty |= dirty[index];
            other->urgent = other->urgent || slot->urgent;
        }
    }
    slot->urgent = slot->urgent && !slot->is_finished();
}

void Streamer::build(const SlotPtr& slot, Lock& lock) {
    const Neighbourhood around([&](int dx, int dz) {
        return find({slot->pos.x + dx, slot->pos.z + dz})->column;
    });
    slot->dirty.light |= std::exchange(slot->relight, 0);
    const DirtySections dirty = std::exchange(slot->dirty, {});
    const LampIndexPtr lamps = lamps_;
    const SectionBits with_faces = slot->with_faces;
    slot->building = true;
    ColumnUpdate update = with_stages(lock, [&](const Stages& stages) {
        return build_sections(around, dirty, with_faces, world_.blocks(), stages, lamps.get(), slot->pos);
    });
    slot->building = false;
    // Sections that became dirty again during the build are dropped from the update, and keep all their dirty
    // bits.
    const SectionBits outdated = slot->dirty.either();
    slot->dirty |= {dirty.mesh & outdated, dirty.light & outdated};
    std::erase_if(update.connectivity,
                  [&](const auto& entry) { return (outdated & section_bit(entry.first)) != 0; });
    std::erase_if(update.sections,
                  [&](const SectionUpdate& section) { return (outdated & section_bit(section.y)) != 0; });
    std::erase_if(update.lamp_probes,
                  [&](const auto& entry) { return (outdated & section_bit(entry.first)) != 0; });
    deliver(*slot, dirty.either() & ~outdated, std::move(update));
    slot->urgent = slot->urgent && !slot->is_finished();
}

void Streamer::deliver(Slot& slot, SectionBits built, ColumnUpdate update) {
    const bool had_lamp_light = std::erase_if(slot.lamp_probes, [&](const auto& entry) {
                                    return (built & section_bit(entry.first)) != 0;
                                }) > 0;
    slot.lamp_probes.insert(update.lamp_probes.begin(), update.lamp_probes.end());
    for (const SectionUpdate& section : update.sections) {
        totals_.lit += section.light ? 1 : 0;
        if (section.mesh) {
            ++totals_.meshed;
            const SectionBits bit = section_bit(section.y);
            slot.with_faces = section.mesh->quads.empty() ? slot.with_faces & ~bit : slot.with_faces | bit;
        }
    }
    if (!update.sections.empty() || !update.connectivity.empty() || !update.lamp_probes.empty() ||
        had_lamp_light) {
        update.pos = slot.pos;
        slot.delivered = true;
        updates_.push(std::move(update), slot.urgent);
    }
}

}  // namespace loam
