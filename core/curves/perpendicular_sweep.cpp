#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>

#include "core/curves/sweep_parts.h"

// Each segment is a prism, and each joint the profile revolved from one prism to the next, so the pieces
// leave no wedge open however sharp the bend.

namespace loam {
namespace {

/// The level direction to the right of `tangent`, unless that is vertical.
std::optional<Vector> level_side_of(Vector tangent) {
    const double level = std::hypot(tangent.x, tangent.z);
    return level > 1e-6 ? std::optional(Vector(-tangent.z, 0, tangent.x) / level) : std::nullopt;
}

/// The points p with dot(normal, p) >= offset.
struct SweepHalfSpace {
    Vector normal;
    double offset;
};

/// Visits the voxels of `box` in both half-spaces. It solves for the ends of each row, since the slab between
/// them is a small part of the box.
template <class Visit>
void for_each_voxel_between(const Box& box, const SweepHalfSpace& first, const SweepHalfSpace& second,
                            Visit visit) {
    for_each_row(box, [&](VoxelPos pos) {
        double low = box.min.x;
        double high = box.max.x;
        for (const SweepHalfSpace* half : {&first, &second}) {
            const double needed =
                half->offset - sweep_epsilon - half->normal.y * pos.y - half->normal.z * pos.z;
            if (half->normal.x > 0) {
                low = std::max(low, needed / half->normal.x);
            } else if (half->normal.x < 0) {
                high = std::min(high, needed / half->normal.x);
            } else if (needed > 0) {
                return;
            }
        }
        if (low <= high) {
            for (pos.x = static_cast<int>(std::ceil(low)); pos.x <= high; ++pos.x) {
                visit(pos);
            }
        }
    });
}

class PerpendicularSweep {
public:
    PerpendicularSweep(const Curve& curve, const std::vector<double>& scales, const SweepProfile& profile)
        : profile_(profile), closed_(curve.closed) {
        for (std::size_t index = 0; index + 1 < curve.points.size(); ++index) {
            const Vector step = curve.points[index + 1] - curve.points[index];
            prisms_.push_back({curve.points[index], glm::normalize(step), glm::length(step), scales[index],
                               scales[index + 1]});
        }
        // A vertical segment takes the side of the one before it, or else of the first that has one.
        Vector side(0, 0, 1);
        for (const Prism& prism : prisms_) {
            if (const std::optional<Vector> first = level_side_of(prism.tangent)) {
                side = *first;
                break;
            }
        }
        for (Prism& prism : prisms_) {
            prism.side = side = level_side_of(prism.tangent).value_or(side);
        }
        if (!closed_) {
            prisms_.front().before = prisms_.back().after = 0.5;
        }
        if (curve.is_arch) {
            level_foot(prisms_.begin(), prisms_.end(), 1, curve.points.front().y);
            level_foot(prisms_.rbegin(), prisms_.rend(), -1, curve.points.back().y);
        }
    }

    [[nodiscard]] std::vector<Box> boxes() const {
        std::vector<Box> all;
        for (const Prism& prism : prisms_) {
            Box& box = all.emplace_back(box_around_segment(
                prism.at(-prism.before), prism.at(prism.length + prism.after), Vector(reach())));
            box.min.y = std::max(box.min.y, prism.floor);
        }
        return all;
    }

    void operator()(int segment, const Box& part, SweepCanvas& canvas) const {
        const Prism& prism = prisms_[segment];
        const double start = glm::dot(prism.tangent, prism.from);
        const Vector up = glm::cross(prism.side, prism.tangent);
        for_each_voxel_between(part, {prism.tangent, start - prism.before},
                               {-prism.tangent, -start - prism.length - prism.after}, [&](VoxelPos pos) {
                                   const Vector offset = to_vector(pos) - prism.from;
                                   const double along = glm::dot(offset, prism.tangent) / prism.length;
                                   mark({glm::dot(offset, prism.side), glm::dot(offset, up)},
                                        std::lerp(prism.scale, prism.end_scale, std::clamp(along, 0.0, 1.0)),
                                        canvas.index(pos), canvas);
                               });
        if (segment > 0 || closed_) {
            draw_joint(segment > 0 ? prisms_[segment - 1] : prisms_.back(), prism, part, canvas);
        }
        draw_spine(prism, part, canvas);
    }

private:
    struct Prism {
        Vector from;
        Vector tangent;
        double length;
        double scale;
        double end_scale;
        Vector side{};
        /// How far it goes on beyond its ends.
        double before = 0;
        double after = 0;
        /// It has no voxels below this.
        int floor = std::numeric_limits<int>::min();

        [[nodiscard]] Vector at(double distance) const { return from + tangent * distance; }
    };

    /// No point of the profile is further from the curve.
    [[nodiscard]] double reach() const {
        if (profile_.kind == SweepProfile::Kind::rectangle) {
            return std::hypot(profile_.width + 1, profile_.height + 1) / 2;
        }
        return (profile_.width + 1) * (profile_.kind == SweepProfile::Kind::half_pipe ? 0.75 : 0.5) + 0.25;
    }

    /// Lengthens an end that rises steeply, and cuts it off at the height of the end. `way` is the sign of
    /// the direction in which the iterators go along the curve.
    template <class Iterator>
    void level_foot(Iterator prism, Iterator end, int way, double height) {
        constexpr double least_steepness = 0.6;
        if (prism->tangent.y * way < least_steepness) {
            return;
        }
        (way > 0 ? prism->before : prism->after) = 2 * reach();
        for (; prism != end && prism->tangent.y * way > 0; ++prism) {
            prism->floor = static_cast<int>(std::lround(height));
        }
    }

    void draw_joint(const Prism& last, const Prism& next, const Box& part, SweepCanvas& canvas) const {
        const auto mark_voxel = [&](VoxelPos pos) {
            const Vector offset = to_vector(pos) - next.from;
            // The blend of the two tangents whose profile passes through the voxel.
            const double past = std::max(glm::dot(offset, last.tangent), 0.0) + 1e-12;
            const double short_of = std::max(-glm::dot(offset, next.tangent), 0.0) + 1e-12;
            const Vector blend = glm::mix(last.tangent, next.tangent, past / (past + short_of));
            // Where the curve doubles back there is no such blend, and the joint is a dome.
            if (glm::length(blend) < 1e-6) {
                const Vector up = glm::cross(next.side, next.tangent);
                const double height = glm::dot(offset, up);
                mark({glm::length(offset - up * height), height}, next.scale, canvas.index(pos), canvas);
                return;
            }
            const Vector tangent = glm::normalize(blend);
            const Vector side = level_side_of(tangent).value_or(next.side);
            mark({glm::dot(offset, side), glm::dot(offset, glm::cross(side, tangent))}, next.scale,
                 canvas.index(pos), canvas);
        };
        Box near = part.intersected(box_around_segment(next.from, next.from, Vector(reach())));
        near.min.y = std::max(near.min.y, last.floor);
        if (glm::distance(last.tangent, next.tangent) > 1e-9) {
            for_each_voxel_between(near, {last.tangent, glm::dot(last.tangent, next.from)},
                                   {-next.tangent, -glm::dot(next.tangent, next.from)}, mark_voxel);
        }
    }

    /// A thin profile can pass between the centres of voxels. The voxels nearest to where the curve crosses
    /// the planes through those centres always form a 26-connected line.
    static void draw_spine(const Prism& prism, const Box& part, SweepCanvas& canvas) {
        const Vector to = prism.at(prism.length);
        for (int axis = 0; axis < 3; ++axis) {
            if (std::abs(prism.tangent[axis]) < 1e-6) {
                continue;
            }
            const double high = std::max(prism.from[axis], to[axis]) + sweep_epsilon;
            const double low = std::min(prism.from[axis], to[axis]) - sweep_epsilon;
            for (int plane = static_cast<int>(std::ceil(low)); plane <= high; ++plane) {
                const Vector point = prism.at((plane - prism.from[axis]) / prism.tangent[axis]) + 0.5;
                const Box nearest{voxel_at(point - sweep_epsilon), voxel_at(point + sweep_epsilon)};
                for_each_voxel(nearest.intersected(part),
                               [&](VoxelPos pos) { canvas.shell.set(canvas.index(pos)); });
            }
        }
    }

    /// `at` is to the right of the curve, and above it.
    void mark(glm::dvec2 at, double scale, int index, SweepCanvas& canvas) const {
        using Kind = SweepProfile::Kind;
        const ProfileExtent width(profile_.width, scale);
        const double across = at.x - width.middle;
        if (profile_.kind == Kind::rectangle) {
            const ProfileExtent height(profile_.height, scale);
            canvas.shell.set(index, std::abs(across) <= width.half + sweep_epsilon &&
                                        std::abs(at.y - height.middle) <= height.half + sweep_epsilon);
            return;
        }
        const double above = at.y - (profile_.kind == Kind::half_pipe ? width.half - 0.5 : width.middle);
        if (profile_.kind == Kind::half_pipe && above > 0.25) {
            return;
        }
        const double distance = std::sqrt(across * across + above * above) - sweep_epsilon;
        canvas.shell.set(index, distance <= width.half);
        const double bore = width.half - profile_.thickness;
        canvas.hollow.set(index, profile_.kind != Kind::round && bore > 0 && distance <= bore);
    }

    SweepProfile profile_;
    bool closed_;
    std::vector<Prism> prisms_;
};

}  // namespace

SweepSegments perpendicular_segments(const Curve& curve, const std::vector<double>& scales,
                                     const SweepProfile& profile) {
    const PerpendicularSweep sweep(curve, scales, profile);
    return {sweep.boxes(), sweep};
}

}  // namespace loam
