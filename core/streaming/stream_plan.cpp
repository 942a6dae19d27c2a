#include "core/streaming/stream_plan.h"

#include <limits>
#include <numbers>
#include <unordered_set>
#include <utility>

#include "core/streaming/lamp_index.h"

namespace loam {
namespace {

/// A column outside the frustum is ranked as if it were this many times as far away.
constexpr double out_of_view_factor = 3;
/// Without ground, columns are cheaper, and this many times as many may be shown.
constexpr double groundless_factor = 4;

using RankedColumns = std::vector<std::pair<double, ColumnPos>>;

RankedColumns ground_columns(Vector eye, int view_distance) {
    const double radius = view_distance + StreamPlan::slack;
    const ColumnRange square(Box{voxel_at(eye - radius), voxel_at(eye + radius)});
    RankedColumns ranked;
    for (std::size_t index = 0; index < square.size(); ++index) {
        if (const double distance = horizontal_distance(eye, square[index]); distance <= radius) {
            ranked.emplace_back(distance, square[index]);
        }
    }
    return ranked;
}

RankedColumns nearest_edited_columns(const World& world, Vector eye, int view_distance, double& reach) {
    RankedColumns ranked;
    for (const ColumnPos pos : world.edited_columns()) {
        ranked.emplace_back(horizontal_distance(eye, pos), pos);
    }
    const double radius = 2.0 + 1.0 * view_distance / section_size;
    const auto limit = static_cast<std::ptrdiff_t>(groundless_factor * std::numbers::pi * radius * radius);
    reach = std::numeric_limits<double>::infinity();
    if (std::ssize(ranked) > limit) {
        std::nth_element(ranked.begin(), ranked.begin() + limit, ranked.end());
        reach = ranked[limit].first - StreamPlan::slack;
        ranked.resize(limit);
    }
    return ranked;
}

void add_lamp_columns(const LampIndex& lamps, Vector eye, int view_distance, RankedColumns& ranked) {
    std::unordered_set<ColumnPos> listed;
    for (const auto& entry : ranked) {
        listed.insert(entry.second);
    }
    for (const auto& entry : ground_columns(eye, view_distance)) {
        if (!listed.contains(entry.second) && lamps.sections_reached(entry.second) != 0) {
            ranked.push_back(entry);
        }
    }
}

}  // namespace

double horizontal_distance(Vector eye, ColumnPos pos) {
    const glm::dvec2 centre = (glm::dvec2(pos.x, pos.z) + 0.5) * double{section_size};
    return glm::length(glm::max(glm::abs(centre - glm::dvec2(eye.x, eye.z)) - section_size / 2.0, 0.0));
}

StreamPlan plan_stream(const World& world, const Camera& camera, int view_distance, const LampIndex* lamps) {
    const Vector eye = camera.position();
    StreamPlan plan{.reach = static_cast<double>(view_distance)};
    const bool groundless = world.ground()->generator->is_empty();
    RankedColumns ranked = groundless ? nearest_edited_columns(world, eye, view_distance, plan.reach)
                                      : ground_columns(eye, view_distance);
    if (groundless && lamps != nullptr && !lamps->empty()) {
        add_lamp_columns(*lamps, eye, view_distance, ranked);
    }
    const Frustum frustum(camera);
    for (auto& [rank, pos] : ranked) {
        const Box ground = Box::of({pos.x, ground_bottom >> section_shift, pos.z})
                               .merged(Box::of({pos.x, ground_top >> section_shift, pos.z}));
        if (!frustum.touches(centre_of(ground) - eye, to_vector(ground.size()) / 2.0)) {
            rank = (rank + section_size) * out_of_view_factor;
        }
    }
    std::ranges::sort(ranked);
    for (const auto& entry : ranked) {
        plan.columns.push_back(entry.second);
    }
    return plan;
}

}  // namespace loam
