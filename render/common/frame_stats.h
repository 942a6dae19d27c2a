#pragma once

#include <vector>

#include "core/math/coords.h"

namespace loam {

/// The times are zero unless `Renderer::set_timed` is on.
struct PassTime {
    std::string_view name;
    double cpu_ms = 0;
    double gpu_ms = 0;
};

struct PageCounts {
    /// The number of virtual texture pages in the last request, and how many of them were already resident.
    std::size_t requests = 0;
    std::size_t hits = 0;
    /// Since the previous frame: pages uploaded, and the time spent on requests and the page table.
    std::size_t uploads = 0;
    double table_ms = 0;
};

struct FrameStats {
    /// Triangles submitted for the main view, and the transparent ones among them.
    std::uint64_t triangles = 0;
    std::uint64_t transparent_triangles = 0;
    /// Not included in `triangles`.
    std::uint64_t far_triangles = 0;
    /// Zero when the cached shadow maps are still valid.
    std::uint64_t shadow_triangles = 0;
    std::size_t sections_drawn = 0;
    std::size_t sections_loaded = 0;
    std::size_t objects_drawn = 0;
    /// Totals over all loaded sections.
    std::uint64_t quads = 0;
    std::size_t quad_bytes = 0;
    std::size_t light_bytes = 0;

    /// See Visibility.
    std::string_view culling_mode;
    std::size_t queries = 0;
    double query_budget_ms = 0;
    bool complete = true;
    /// Whether anything in the picture may move with time.
    bool is_animated = false;
    bool culled_on_gpu = false;
    /// CPU time for culling and for building the draw commands.
    double culling_ms = 0;
    double predicted_ms = 0;

    PageCounts pages;
    std::vector<PassTime> passes;
};

}  // namespace loam
