#pragma once

#include <vector>

#include "core/world/coords.h"

namespace loam {

struct FrameStats {
    /// Sent to be drawn for the camera, and how many of those are water and glass.
    std::uint64_t triangles = 0;
    std::uint64_t transparent_triangles = 0;
    /// Zero when the shadow maps of an earlier frame still hold.
    std::uint64_t shadow_triangles = 0;
    std::size_t sections_drawn = 0;
    std::size_t sections_loaded = 0;
    /// In all that is loaded.
    std::uint64_t quads = 0;
    std::vector<std::string_view> passes;
};

}  // namespace loam
