#pragma once

#include "core/world/block_table.h"
#include "render/far/far_world.h"
#include "render/gpu_world.h"
#include "render/objects/gpu_objects.h"

namespace loam {

/// All that the GPU holds of one world.
struct Scenery {
    /// `blocks` must outlive it.
    explicit Scenery(const BlockTable& blocks, int slots_across = FarWorld::default_slots_across)
        : near(blocks), far(slots_across) {}

    GpuWorld near;
    FarWorld far;
    GpuObjects objects;
};

}  // namespace loam
