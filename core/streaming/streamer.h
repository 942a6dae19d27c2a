#pragma once

#include <condition_variable>
#include <map>
#include <stop_token>
#include <thread>

#include "core/base/parallel.h"
#include "core/base/stopwatch.h"
#include "core/streaming/lamp_index.h"
#include "core/streaming/lamp_probes.h"
#include "core/streaming/stream_plan.h"
#include "core/streaming/update_queue.h"
#include "core/view/raycast.h"

namespace loam {

struct StreamStatus {
    /// How many columns are to be shown, and how many of those are not up to date yet.
    int wanted = 0;
    int unfinished = 0;
    /// Whether there is nothing more to do and every update has been taken.
    bool settled = false;
    /// See StreamPlan::reach.
    double reach = 0;
    /// Whether only a part of the world is visible.
    bool sliced = false;
    /// The first reason that some edits could not be read, or empty.
    std::string damage;
    /// How many columns have been generated so far, and how many sections meshed and lit.
    std::int64_t generated = 0;
    std::int64_t meshed = 0;
    std::int64_t lit = 0;
    std::size_t voxel_bytes = 0;
};

struct ColumnStatus {
    enum class Stage { loading, building, finished };

    ColumnPos pos;
    Stage stage = Stage::loading;
    /// The approximate y of the column's highest voxel.
    int top = 0;
};

/// Streams the columns around a camera into memory, and turns them and every change to them into updates for
/// a renderer. Workers pick each job from the current state instead of a queue, so no stale job runs, and a
/// teleport needs no special handling. Only `wait` blocks on a worker's job.
class Streamer {
public:
    /// `on_update` is called on a worker when there are updates to take or the status has changed.
    explicit Streamer(const World& world, std::function<void()> on_update = {}, int threads = core_count());
    ~Streamer();

    /// Waits until the workers have ended for good. What is loaded can still be read, on any thread.
    void stop();
    [[nodiscard]] bool is_stopped() const { return workers_.empty(); }

    void look_from(const Camera& camera, int view_distance);

    /// Treats everything outside `box` as air, so daylight falls into the exposed cut.
    void set_visible(const Box& box);

    /// Remeshes everything if the aggregation method changes. If a stage fails, all stages fall back to the
    /// CPU.
    void set_stages(Stages stages);

    /// Sets all objects that light the world. The workers relight what the changed ones reach, in at most
    /// half of their time while there is anything else to do.
    void set_lamp_objects(std::vector<LampObject> objects);
    /// Null where they cast no light. A change comes with an update of the column.
    [[nodiscard]] LampProbesPtr lamp_probes(SectionPos pos) const;

    /// Returns the next update. The updates of one edit are held back briefly, so that they can appear in one
    /// frame.
    [[nodiscard]] std::optional<ColumnUpdate> take();
    /// Passes taken updates to a worker to free. The caller would often have to wait for the allocator lock
    /// of the worker that made them.
    void discard(std::vector<ColumnUpdate> updates);
    /// Blocks until there is an update to take, or returns false once there is no work left.
    bool wait();
    /// Rebuilds every update, for a renderer that has lost its data.
    void resend();

    [[nodiscard]] const World& world() const { return world_; }
    [[nodiscard]] StreamStatus status() const;
    [[nodiscard]] std::vector<ColumnStatus> column_statuses() const;
    /// Returns a lookup of the loaded columns, which must not outlive the streamer.
    [[nodiscard]] ColumnLookup columns() const;
    /// Like `columns`, but a snapshot that later changes do not affect.
    [[nodiscard]] ColumnLookup snapshot() const;

private:
    /// A column that is shown, or borders on one that is.
    struct Slot {
        ColumnPos pos;
        /// Null until first loaded. It is kept while out of date, to be compared with its successor.
        std::shared_ptr<const SkyColumn> column;
        DirtySections dirty{all_sections, all_sections};
        /// The sections that changed objects reach. Unlike `dirty`, they do not outdate a running build.
        SectionBits relight = 0;
        /// By section y.
        std::map<int, LampProbesPtr> lamp_probes;
        /// The sections for which the renderer holds a mesh.
        SectionBits with_faces = 0;
        /// Whether any update for this column has been queued for the renderer.
        bool delivered = false;
        std::size_t bytes = 0;
        bool shown = false;
        bool needs_load = true;
        bool loading = false;
        bool building = false;
        /// Whether the pending work comes from an edit.
        bool urgent = false;
        /// Set when the slot leaves `slots_`, so that the result of a job still running on it is discarded.
        bool removed = false;

        [[nodiscard]] bool is_current() const { return !needs_load && !loading; }
        [[nodiscard]] bool needs_build() const { return shown && dirty.either() != 0; }
        [[nodiscard]] bool is_finished() const { return is_current() && !building && !needs_build(); }
    };
    using SlotPtr = std::shared_ptr<Slot>;
    using Lock = std::unique_lock<std::mutex>;

    void on_world_change(const WorldChange& change);
    void run(const std::stop_token& stop);
    // These release the lock while they work. The first four return false if there is nothing to do.
    bool do_next_job(Lock& lock);
    bool do_column_job(bool urgent_only, Lock& lock);
    bool do_lamp_job(Lock& lock);
    bool work_on(const SlotPtr& slot, Lock& lock);
    void replan(Lock& lock);
    void index_lamps(Lock& lock);
    void load(const SlotPtr& slot, Lock& lock);
    void build(const SlotPtr& slot, Lock& lock);

    void deliver(Slot& slot, SectionBits built, ColumnUpdate update);
    /// Calls `work(stages)` with the lock released. If that throws Error, falls back to the CPU stages and
    /// retries.
    template <class Work>
    auto with_stages(Lock& lock, Work work);
    void hide(Slot& slot);
    [[nodiscard]] SlotPtr find(ColumnPos pos) const;
    [[nodiscard]] bool is_working() const;
    [[nodiscard]] bool has_lamp_work() const;
    [[nodiscard]] bool is_holding_back() const;

    const World& world_;
    std::function<void()> on_update_;

    mutable std::mutex mutex_;
    std::condition_variable_any changed_;
    Camera camera_;
    int view_distance_ = 0;
    double reach_ = 0;
    Box visible_ = world_box;
    bool needs_plan_ = false;
    bool planning_ = false;
    std::unordered_map<ColumnPos, SlotPtr> slots_;
    /// The same slots, in priority order.
    std::vector<SlotPtr> by_priority_;
    UpdateQueue updates_;
    std::vector<std::vector<ColumnUpdate>> discarded_;
    /// The time since the first edit whose results are not all ready.
    std::optional<Stopwatch> since_edit_;
    /// Only the damage and the counters are kept up to date.
    StreamStatus totals_;
    Stages stages_;

    LampIndexPtr lamps_ = std::make_shared<const LampIndex>();
    std::optional<std::vector<LampObject>> next_lamps_;
    bool indexing_lamps_ = false;
    /// False if no slot has `relight` bits.
    bool relighting_ = false;
    /// How much longer the workers have spent on lamps than on streaming. Lamps go first at zero.
    double lamp_debt_ms_ = 0;

    World::Subscription subscription_;
    std::vector<std::jthread> workers_;
};

}  // namespace loam
