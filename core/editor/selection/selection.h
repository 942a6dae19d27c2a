#pragma once

#include <functional>
#include <span>
#include <string>

#include "core/edit/flood.h"
#include "core/editor/session/open_world.h"
#include "core/scene/proxy_mesh.h"
#include "core/world/region.h"

namespace loam {

/// The voxels that operations on a region work on. It is no part of the world or its history.
class Selection {
public:
    /// How a new region combines with what is selected.
    enum class Mode { replace, add, subtract, intersect };

    /// Runs off the UI thread. What it returns must not depend on the reader.
    using Finder = std::function<Region(const WorldReader&, Progress&)>;

    static constexpr Rgba colour{110, 200, 255};

    Selection(const OpenWorld& world, JobQueue& jobs);

    [[nodiscard]] const Region& region() const { return region_; }
    [[nodiscard]] bool empty() const { return region_.bounds().empty(); }
    /// The surface of a selection that is not a box, once a job has made it.
    [[nodiscard]] const ProxyMesh& proxy() const { return proxy_; }

    /// `region` must not depend on a world.
    void set(const Region& region);
    /// Like `set`, for a region that is slow to evaluate. A job replaces it with a snapshot.
    void set_slow(const Region& region);
    /// Queues `finder`, and selects what it returns. `name` is that of the job.
    void add_found(const std::string& name, Finder finder, Mode mode);
    /// Queues a job that keeps only what the style's filter, masks and limit allow.
    void narrow(const Style& style);
    /// Queues a job that selects the placed blocks in the selection, and those that are joined to them inside
    /// `limit`, without soil and liquids. If there are none, the selection stays and `found_none` is called.
    void grow_to_build(const Box& limit, std::function<void()> found_none);
    /// Queues a flood fill, and selects what it reaches.
    void add_flood(const FloodFill& flood, Mode mode);

    /// Adds a box that `reshape` can then change, while the rest of the selection stays.
    void add_box(const Box& box, Mode mode);
    void reshape(const Box& box);
    /// Empty if the selection was last changed in another way.
    [[nodiscard]] const Box& last_box() const { return last_box_; }

    Signal<> changed;

private:
    void assign(const Region& region, bool is_slow = false);

    const OpenWorld& world_;
    JobQueue& jobs_;
    Region region_;
    Region before_box_;
    Box last_box_;
    Mode box_mode_ = Mode::replace;
    ProxyMesh proxy_;
    /// Counts the changes, so that a proxy mesh that comes too late is dropped.
    int version_ = 0;
    Connection on_world_replaced_;
};

/// `combine`, whose choices are in the order of Selection::Mode.
[[nodiscard]] std::span<const Setting> selection_mode_options();

}  // namespace loam
