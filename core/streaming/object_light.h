#pragma once

#include <span>
#include <vector>

#include "core/blocks/block_table.h"
#include "core/light/light_volume.h"
#include "core/light/sky_heightmap.h"
#include "core/math/coords.h"
#include "core/streaming/lamp_index.h"
#include "core/streaming/lamp_probes.h"

// The lamps of an object light the world by the rules of core/light/lighting.h, in a flood fill of their own,
// which the world's blocks and that object's own absorb. Sources combine by maximum, so the result is merged
// with the world's light afterwards, whichever stage made that.
//
// At a scale of one or more, the object is sampled at the centres of the world's voxels, so it lights as its
// stamp would. A smaller one has walls and lamps that fall between the centres. There, each step of the fill
// is traced through the model, and the lamps and exits light the centres that they can see.

namespace loam {

/// Both members are empty if no light of an object arrives.
struct ObjectLight {
    /// As in a LightVolume.
    std::vector<Light> values;
    LampProbesPtr probes;
};

/// The light of `objects` in the section at `pos`, which is in the middle column.
[[nodiscard]] ObjectLight light_from_objects(std::span<const LampObject* const> objects,
                                             const Neighbourhood& columns, SectionPos pos,
                                             const BlockTable& blocks);

[[nodiscard]] LightVolume with_object_light(LightVolume light, ObjectLight added);

}  // namespace loam
