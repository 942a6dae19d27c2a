#include <cmath>
#include <numbers>

#include "core/edit/terrain/heights.h"

namespace loam {
namespace {

/// The steepest slope that does not crumble, and the share of the excess that slides in one spell.
constexpr float talus = 1.1F;
constexpr float slide = 0.12F;
/// How deep water cuts, for the slope times the root of the area that it drains.
constexpr float cutting = 0.5F;
/// Less water than falls on this many places cuts nothing, which leaves ridges between the gullies.
constexpr float trickle = 12;
/// Below this slope, water drops this share of what it carries at each place.
constexpr float gentle = 0.35F;
constexpr float settling = 0.04F;

/// Calls `visit(other, distance)` for the eight places around.
template <class Visit>
void for_each_neighbour(VoxelPos pos, Visit visit) {
    for_each_voxel({{-1, 0, -1}, {1, 0, 1}}, [&](VoxelPos step) {
        if (step != VoxelPos{}) {
            visit(pos + step, step.x * step.z == 0 ? 1 : std::numbers::sqrt2_v<float>);
        }
    });
}

/// How much running water adds to each place.
Heights washed(const Heights& heights) {
    std::vector<VoxelPos> highest_first;
    for_each_voxel(heights.area(filter_margin), [&](VoxelPos pos) { highest_first.push_back(pos); });
    std::ranges::stable_sort(highest_first, std::greater(), [&](VoxelPos pos) { return heights[pos]; });
    Heights drained(heights.radius());
    Heights carried = drained;
    Heights change = drained;
    for (const VoxelPos pos : highest_first) {
        VoxelPos outlet = pos;
        float slope = 0;
        for_each_neighbour(pos, [&](VoxelPos other, float distance) {
            if (const float fall = (heights[pos] - heights[other]) / distance; fall > slope) {
                slope = fall;
                outlet = other;
            }
        });
        change[pos] = slope < gentle
                          ? std::min(carried[pos] * settling, 0.5F)
                          : -std::min(slope, 2.0F) *
                                std::min(cutting * std::sqrt(std::max(drained[pos] - trickle, 0.0F)), 3.0F);
        drained[outlet] += drained[pos] + 1;
        carried[outlet] += carried[pos] - change[pos];
    }
    // A gully one block wide would look like noise.
    return smoothed(change);
}

}  // namespace

Heights eroded(const Heights& heights) {
    Heights result = heights;
    const Heights change = washed(heights);
    for_each_voxel(heights.area(filter_margin), [&](VoxelPos pos) {
        result[pos] += change[pos];
        for_each_neighbour(pos, [&](VoxelPos other, float distance) {
            const float rise = heights[other] - heights[pos];
            result[pos] += slide * (rise - std::clamp(rise, -talus * distance, talus * distance));
        });
    });
    return result;
}

}  // namespace loam
