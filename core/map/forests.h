#pragma once

#include <span>

#include "core/map/map_sample.h"
#include "core/world/generator.h"

namespace loam {

/// Adds the forest canopy to the colours and heights of `samples`, which were made from `surfaces`. Samples
/// that lie close together show single crowns, and the others their mean.
void add_forests(std::span<MapSample> samples, std::span<const Surface> surfaces, const SampleGrid& area,
                 const Generator& generator, const FarColours& colours);

}  // namespace loam
