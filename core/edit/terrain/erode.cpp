#include <cmath>
#include <numbers>

#include "core/edit/terrain/heights.h"

namespace loam {
namespace {

/// The steepest slope that does not crumble, and the share of the excess that slides in one spell.
constexpr float talus = 1.1F;
constexpr float slide = 0.12F;
/// How deep water cuts, for the slope times the root of the area that it drains.
constexpr float cutting = 0.16F;

/// Calls `visit(other, distance)` for the eight places around.
template <class Visit>
void for_each_neighbour(VoxelPos pos, Visit visit) {
    for_each_voxel({{-1, 0, -1}, {1, 0, 1}}, [&](VoxelPos step) {
        if (step != VoxelPos{}) {
            visit(pos + step, step.x * step.z == 0 ? 1 : std::numbers::sqrt2_v<float>);
        }
    });
}

void cut_gullies(const Heights& heights, Heights& result) {
    std::vector<VoxelPos> highest_first;
    for_each_voxel(heights.area(filter_margin), [&](VoxelPos pos) { highest_first.push_back(pos); });
    std::ranges::stable_sort(highest_first, std::greater(), [&](VoxelPos pos) { return heights[pos]; });
    Heights drained(heights.radius());
    for (const VoxelPos pos : highest_first) {
        VoxelPos outlet = pos;
        float slope = 0;
        for_each_neighbour(pos, [&](VoxelPos other, float distance) {
            if (const float fall = (heights[pos] - heights[other]) / distance; fall > slope) {
                slope = fall;
                outlet = other;
            }
        });
        // Water never digs below where it runs to.
        result[pos] -= slope * std::min(cutting * std::sqrt(drained[pos]), 0.9F);
        drained[outlet] += drained[pos] + 1;
    }
}

}  // namespace

Heights eroded(const Heights& heights) {
    Heights result = heights;
    cut_gullies(heights, result);
    for_each_voxel(heights.area(filter_margin), [&](VoxelPos pos) {
        for_each_neighbour(pos, [&](VoxelPos other, float distance) {
            const float rise = heights[other] - heights[pos];
            result[pos] += slide * (rise - std::clamp(rise, -talus * distance, talus * distance));
        });
    });
    return result;
}

}  // namespace loam
