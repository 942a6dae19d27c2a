#pragma once

#include <glm/glm.hpp>

#include "core/image/image.h"
#include "core/map/page_id.h"
#include "core/map/top_view.h"

namespace loam {

/// One page of the virtual texture, with a one-texel border from its neighbours so that it can be filtered
/// alone.
struct Page {
    static constexpr int side = PageId::texels + 2;
    /// It depends on the samples up to this many texels beyond its edges: its border, their filter's taps,
    /// and the neighbours that give those their slope.
    static constexpr int sample_margin = 3;
    /// A slope of one is stored as this much above 128.
    static constexpr float slope_scale = 40;

    /// Alpha is the water coverage.
    Image colour{side, side};
    /// MapSample::side, filtered.
    Image sides{side, side};
    /// Red and green are the rise along x and z. Alpha is zero where there is no ground.
    Image relief{side, side};

    [[nodiscard]] static Page of(const TopView& view, PageId id);

    /// Returns the hill-shaded map image, lit from the north-west.
    [[nodiscard]] Image hill_shaded() const;
};

}  // namespace loam
