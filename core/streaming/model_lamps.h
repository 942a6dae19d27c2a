#pragma once

#include <memory>
#include <span>
#include <vector>

#include "core/blocks/block_table.h"
#include "core/light/light_volume.h"
#include "core/math/aabb.h"
#include "core/math/box.h"
#include "core/math/vector.h"
#include "core/streaming/model_build.h"
#include "core/world/section.h"

namespace loam {

/// What lighting the world needs to know of a model that has lamps: where its light starts, and what stops
/// it. Positions are in voxels from the model's pivot. Immutable.
class ModelLamps {
public:
    struct Source {
        VoxelPos pos;
        Light light = 0;
        /// An exit is no lamp, but a voxel just outside the model's box where its baked light peaks, as at a
        /// door.
        bool is_exit = false;
    };

    /// The sources in one section of the model.
    struct Cluster {
        Box bounds;
        std::vector<Source> sources;
    };

    /// Returns null if no light can come from the model.
    [[nodiscard]] static std::shared_ptr<const ModelLamps> of(const ModelColumns& columns);

    [[nodiscard]] std::span<const Cluster> clusters() const { return clusters_; }
    /// The bounds of the lamps. The light of the exits reaches no farther than theirs.
    [[nodiscard]] Aabb lamp_bounds() const { return Aabb::of(lamp_bounds_); }
    [[nodiscard]] Aabb model_bounds() const { return Aabb::of(box_.moved(-pivot_)); }
    /// Air outside the model.
    [[nodiscard]] BlockId at(VoxelPos pos) const;
    /// The greatest absorption on a segment that starts at a point which has light. The lamps that it starts
    /// in do not count.
    [[nodiscard]] int absorption_between(Vector from, Vector to, const BlockTable& blocks) const;

private:
    [[nodiscard]] std::size_t index_of_section(SectionPos pos) const;
    [[nodiscard]] Cluster find_lamps(SectionPos pos, const BlockTable& blocks) const;
    [[nodiscard]] Cluster find_exits(SectionPos pos, const ModelColumns& columns) const;
    void add(Cluster cluster);

    Box box_;
    VoxelPos pivot_;
    /// All that `box_` touches: x varies fastest, then z, then y.
    std::vector<SectionPtr> sections_;
    std::vector<Cluster> clusters_;
    Box lamp_bounds_;
};

using ModelLampsPtr = std::shared_ptr<const ModelLamps>;

}  // namespace loam
