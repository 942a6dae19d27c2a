#include "core/curves/sweep.h"

#include <cmath>
#include <memory>
#include <unordered_map>
#include <utility>

#include "core/curves/sweep_parts.h"

namespace loam {
namespace {

std::vector<double> taper_scales(const Curve& curve, double taper) {
    std::vector<double> scales{0};
    for (std::size_t index = 1; index < curve.points.size(); ++index) {
        scales.push_back(scales.back() + glm::distance(curve.points[index - 1], curve.points[index]));
    }
    const double length = scales.back();
    for (double& scale : scales) {
        const double along = scale / length;
        scale = 1 - taper * (curve.is_arch ? 1 - std::abs(2 * along - 1) : along);
    }
    return scales;
}

/// A spatial hash of the segments, by the sections that they reach.
struct IndexedSweep {
    VoxelPos origin;
    SweepSegments segments;
    std::unordered_map<SectionPos, std::vector<int>> reaching;

    [[nodiscard]] Mask mask_of(SectionPos pos) const {
        const auto found = reaching.find(pos);
        if (found == reaching.end()) {
            return {};
        }
        SweepCanvas canvas{Box::of(pos).moved(-origin)};
        for (const int segment : found->second) {
            segments.draw(segment, segments.boxes[segment].intersected(canvas.window), canvas);
        }
        return canvas.solid |= canvas.shell -= canvas.hollow;
    }
};

}  // namespace

Region sweep_along(const Curve& curve, const SweepProfile& profile) {
    const auto make = profile.kind >= SweepProfile::Kind::road ? vertical_segments : perpendicular_segments;
    const auto sweep = std::make_shared<IndexedSweep>(
        IndexedSweep{curve.origin, make(curve, taper_scales(curve, profile.taper), profile)});
    std::vector<Box> cover;
    for (const Box& box : sweep->segments.boxes) {
        const int segment = static_cast<int>(cover.size());
        for_each_section(cover.emplace_back(box.moved(curve.origin)),
                         [&](SectionPos pos) { sweep->reaching[pos].push_back(segment); });
    }
    return Region::by_section(std::move(cover), [sweep](SectionPos pos) { return sweep->mask_of(pos); });
}

}  // namespace loam
