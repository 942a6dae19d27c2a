#include <algorithm>
#include <cmath>
#include <optional>

#include "core/curves/sweep_parts.h"

// Roads, walls and channels are worked out in plan. A column of voxels takes its height from the nearest
// point of the curve, and reaches down to those of the four columns beside it, so no slope opens a gap.

namespace loam {
namespace {

glm::dvec2 in_plan(Vector point) {
    return {point.x, point.z};
}

int nearest_level(double height) {
    return static_cast<int>(std::floor(height + 0.5 + sweep_epsilon));
}

class VerticalSweep {
public:
    VerticalSweep(const Curve& curve, const std::vector<double>& scales, const SweepProfile& profile)
        : profile_(profile), closed_(curve.closed), start_(curve.points.front()), end_(curve.points.back()) {
        for (std::size_t index = 0; index + 1 < curve.points.size(); ++index) {
            const Vector from = curve.points[index];
            const Vector to = curve.points[index + 1];
            if (const double length = glm::length(in_plan(to - from)); length > 1e-6) {
                strips_.push_back(
                    {from, to, in_plan(to - from) / length, length, scales[index], scales[index + 1]});
            }
        }
        if (strips_.empty()) {
            const auto [low, high] = std::ranges::minmax(curve.points, {}, [](Vector at) { return at.y; });
            start_ = low;
            end_ = high;
            closed_ = false;
            strips_.push_back({low, low, {1, 0}, 1e-6, 1, 1});
        }
        for (Strip& strip : strips_) {
            strip.distance = length_;
            length_ += strip.length;
        }
    }

    [[nodiscard]] std::vector<Box> boxes() const {
        const double reach = breadth() / 2.0 + 1;
        std::vector<Box> all;
        for (int index = 0; index < std::ssize(strips_); ++index) {
            const Strip& strip = strips_[index];
            Box box = box_around_segment(strip.from, strip.to, {reach, 0, reach});
            // Its columns reach down to their neighbours, whose nearest points lie along the curve.
            for (const int way : {-1, 1}) {
                double passed = 0;
                for (std::optional<int> other = beside(index, way); passed < 4 * reach + 4;
                     other = beside(*other, way)) {
                    const Vector end = way < 0 ? start_ : end_;
                    const double low = other ? std::min(strips_[*other].from.y, strips_[*other].to.y) : end.y;
                    box.min.y = std::min(box.min.y, nearest_level(low));
                    if (!other) {
                        box.max.y = std::max(box.max.y, nearest_level(end.y));
                        break;
                    }
                    box.max.y = std::max(box.max.y, nearest_level(strips_[*other].to.y));
                    passed += strips_[*other].length;
                    if (*other == index) {
                        break;
                    }
                }
            }
            box.min.y -= profile_.thickness;
            box.max.y += profile_.kind == SweepProfile::Kind::road ? 0 : profile_.height;
            all.push_back(box);
        }
        return all;
    }

    void operator()(int segment, const Box& part, SweepCanvas& canvas) const {
        const Strip& strip = strips_[segment];
        const std::optional<int> last = beside(segment, -1);
        const double furthest = strip.length + (beside(segment, 1) ? 0 : 0.5) + sweep_epsilon;
        for_each_voxel(part.layer(1, part.min), [&](VoxelPos pos) {
            const glm::dvec2 offset = glm::dvec2(pos.x, pos.z) - in_plan(strip.from);
            const double along = glm::dot(offset, strip.way);
            if (along > furthest) {
                return;
            }
            if (along >= (last ? 0 : -0.5) - sweep_epsilon) {
                draw_column(segment, pos, glm::dot(offset, strip.side()), part, canvas);
            } else if (last && glm::dot(offset, strips_[*last].way) >= 0) {
                // On the outside of the bend, the joint is round.
                const double side = glm::dot(offset, strip.side() + strips_[*last].side());
                draw_column(segment, pos, std::copysign(glm::length(offset), side), part, canvas);
            }
        });
    }

private:
    /// A segment that is not vertical.
    struct Strip {
        Vector from;
        Vector to;
        glm::dvec2 way;
        /// In plan, as is the `distance` of its start along the curve.
        double length;
        double scale;
        double end_scale;
        double distance = 0;

        [[nodiscard]] glm::dvec2 side() const { return {-way.y, way.x}; }
        /// From 0 to 1 for a point beside it.
        [[nodiscard]] double share(glm::dvec2 point) const {
            return glm::dot(point - in_plan(from), way) / length;
        }
    };

    [[nodiscard]] int breadth() const {
        return profile_.kind == SweepProfile::Kind::wall ? profile_.thickness : profile_.width;
    }

    [[nodiscard]] std::optional<int> beside(int index, int way) const {
        const int count = static_cast<int>(strips_.size());
        const int other = index + way;
        return closed_ || (other >= 0 && other < count) ? std::optional((other + count) % count)
                                                        : std::nullopt;
    }

    /// The height of the nearest point that is found by walking along the curve from a segment, so another
    /// turn of a spiral does not count.
    [[nodiscard]] double height_near(int index, glm::dvec2 point) const {
        const int way = strips_[index].share(point) < 0 ? -1 : 1;
        for (std::size_t steps = 0; steps < strips_.size(); ++steps) {
            const double share = strips_[index].share(point);
            const std::optional<int> other = beside(index, way);
            if (!other || (way < 0 ? share >= 0 : share <= 1)) {
                break;
            }
            index = *other;
        }
        const Strip& strip = strips_[index];
        return std::lerp(strip.from.y, strip.to.y, std::clamp(strip.share(point), 0.0, 1.0));
    }

    /// `right` is how far the column is to the right of the curve.
    void draw_column(int segment, VoxelPos pos, double right, const Box& part, SweepCanvas& canvas) const {
        using Kind = SweepProfile::Kind;
        const Strip& strip = strips_[segment];
        const glm::dvec2 point(pos.x, pos.z);
        const double share = std::clamp(strip.share(point), 0.0, 1.0);
        const double scale = std::lerp(strip.scale, strip.end_scale, share);
        const ProfileExtent extent(breadth(), scale);
        const double inside = extent.half + sweep_epsilon - std::abs(right - extent.middle);
        if (inside < 0) {
            return;
        }
        double high = std::lerp(strip.from.y, strip.to.y, share);
        double low = high;
        for (const glm::dvec2 step : {glm::dvec2(1, 0), {-1, 0}, {0, 1}, {0, -1}}) {
            low = std::min(low, height_near(segment, point + step));
        }
        // The curve may begin or end with a vertical part, which has no strip.
        const double distance = strip.distance + share * strip.length;
        for (const bool at_start : {true, false}) {
            if (!closed_ && (at_start ? distance : length_ - distance) <= 0.5 + sweep_epsilon) {
                low = std::min(low, (at_start ? start_ : end_).y);
                high = std::max(high, (at_start ? start_ : end_).y);
            }
        }
        const auto fill_run = [&](Mask& mask, int first, int last) {
            for (pos.y = std::max(first, part.min.y); pos.y <= std::min(last, part.max.y); ++pos.y) {
                mask.set(canvas.index(pos));
            }
        };
        const int top = nearest_level(high);
        const int height = std::max(nearest_level(profile_.height * scale), 1);
        if (profile_.kind == Kind::wall) {
            fill_run(canvas.solid, nearest_level(low), top + height - 1);
            return;
        }
        fill_run(canvas.solid, nearest_level(low) - profile_.thickness + 1, top);
        if (profile_.kind == Kind::channel) {
            fill_run(inside < profile_.thickness ? canvas.shell : canvas.hollow, top + 1, top + height);
        }
    }

    SweepProfile profile_;
    bool closed_;
    Vector start_;
    Vector end_;
    std::vector<Strip> strips_;
    double length_ = 0;
};

}  // namespace

SweepSegments vertical_segments(const Curve& curve, const std::vector<double>& scales,
                                const SweepProfile& profile) {
    const VerticalSweep sweep(curve, scales, profile);
    return {sweep.boxes(), sweep};
}

}  // namespace loam
