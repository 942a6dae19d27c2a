#include "core/curves/curve.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <numbers>

#include "core/base/error.h"

namespace loam {
namespace {

/// A point for each parameter from 0 to 1.
using CurveFunction = std::function<Vector(double)>;

void require_curve_length(double length) {
    if (length > Curve::max_length) {
        throw UsageError(fmt::format("the curve would be {:.0f} blocks long, and the limit is {:.0f}", length,
                                     Curve::max_length));
    }
}

/// Appends the part after `from` by adaptive subdivision. Halving keeps a symmetric curve symmetric.
void flatten_curve(const CurveFunction& at, std::vector<Vector>& points, double from = 0, double to = 1) {
    constexpr double tolerance = 0.01;
    // A longer part may be an S, whose middle lies on its chord.
    constexpr double longest_part = 0.25;
    const Vector start = at(from);
    const Vector end = at(to);
    const double middle = (from + to) / 2;
    if (to - from > longest_part || glm::distance(start, end) > Curve::max_segment ||
        glm::distance(at(middle), (start + end) / 2.0) > tolerance) {
        flatten_curve(at, points, from, middle);
        flatten_curve(at, points, middle, to);
    } else if (glm::distance(points.back(), end) > 1e-6) {
        points.push_back(end);
    }
}

void append_straight(std::vector<Vector>& points, Vector to) {
    flatten_curve([from = points.back(), to](double t) { return glm::mix(from, to, t); }, points);
}

/// The part between the two middle points, as a cubic Hermite curve.
CurveFunction catmull_rom_part(const std::array<Vector, 4>& p) {
    const auto knot = [&](int index) { return std::sqrt(glm::distance(p[index], p[index + 1])); };
    const auto tangent = [&](int index) {
        const double before = knot(index - 1);
        const double after = knot(index);
        return knot(1) * ((p[index] - p[index - 1]) / before + (p[index + 1] - p[index]) / after -
                          (p[index + 1] - p[index - 1]) / (before + after));
    };
    return [from = p[1], to = p[2], leaving = tangent(1), arriving = tangent(2)](double t) {
        const double s = 1 - t;
        return s * s * ((1 + 2 * t) * from + t * leaving) + t * t * ((1 + 2 * s) * to - s * arriving);
    };
}

/// Half of an arch: from 0 at the crown to 1 at the top of a leg, the distance from the middle and the height
/// above the legs.
using ArchHalf = std::function<glm::dvec2(double)>;

/// `slope` is that of the line between the ends, toward the end of this half.
ArchHalf catenary_half(double half_span, double rise, double slope) {
    // The curve is -c cosh(k s + m), for s from -1 to 1 and c = half_span / k. Its rise grows with k.
    double low = 0;
    double high = 32;
    for (int step = 0; step < 60; ++step) {
        const double k = (low + high) / 2;
        const double reached = half_span * std::hypot((std::cosh(k) - 1) / k, slope * std::tanh(k / 2));
        (reached < rise ? low : high) = k;
    }
    const double m = std::asinh(-slope * high / std::sinh(high));
    return [=](double s) {
        const double below_end = half_span / high * (std::cosh(high + m) - std::cosh(high * s + m));
        return glm::dvec2(s * half_span, below_end + slope * half_span * (1 - s));
    };
}

ArchHalf arch_half(ArchForm form, double half_span, double rise, double slope) {
    if (form == ArchForm::round) {
        const double radius = (half_span * half_span + rise * rise) / (2 * rise);
        return [=, sweep = std::atan2(half_span, radius - rise)](double s) {
            return glm::dvec2(radius * std::sin(s * sweep), rise - radius * (1 - std::cos(s * sweep)));
        };
    }
    if (form == ArchForm::pointed) {
        // An equilateral arch, scaled to the rise.
        return [=](double s) {
            const double angle = (1 - s) * std::numbers::pi / 3;
            return glm::dvec2(half_span * (2 * std::cos(angle) - 1),
                              rise * 2 * std::sin(angle) / std::numbers::sqrt3);
        };
    }
    if (form == ArchForm::parabolic) {
        return [=](double s) { return glm::dvec2(s * half_span, rise * (1 - s * s)); };
    }
    return catenary_half(half_span, rise, slope);
}

}  // namespace

Curve spline_through(std::span<const VoxelPos> points, bool straight, bool closed) {
    std::vector<Vector> knots;
    for (const VoxelPos point : points) {
        knots.push_back(to_vector(point - points.front()));
    }
    knots.erase(std::unique(knots.begin(), knots.end()), knots.end());
    if (closed && knots.size() > 1 && knots.back() == knots.front()) {
        knots.pop_back();
    }
    const int count = static_cast<int>(knots.size());
    if (count < (closed ? 3 : 2)) {
        throw UsageError(closed ? "a closed spline needs at least three different points"
                                : "a spline needs at least two different points");
    }
    // An open curve goes on straight beyond its ends.
    const auto knot = [&](int index) {
        if (closed || (index >= 0 && index < count)) {
            return knots[(index + count) % count];
        }
        return index < 0 ? 2.0 * knots[0] - knots[1] : 2.0 * knots[count - 1] - knots[count - 2];
    };
    const int parts = closed ? count : count - 1;
    double length = 0;
    for (int part = 0; part < parts; ++part) {
        length += glm::distance(knot(part), knot(part + 1));
    }
    require_curve_length(length);

    Curve curve{.origin = points.front(), .points = {knots.front()}, .closed = closed};
    for (int part = 0; part < parts; ++part) {
        if (straight) {
            append_straight(curve.points, knot(part + 1));
        } else {
            flatten_curve(catmull_rom_part({knot(part - 1), knot(part), knot(part + 1), knot(part + 2)}),
                          curve.points);
        }
    }
    return curve;
}

Curve arch_between(VoxelPos from, VoxelPos to, int rise, ArchForm form) {
    const Vector end = to_vector(to - from);
    const double half_span = std::hypot(end.x, end.z) / 2;
    if (half_span == 0) {
        throw UsageError("the ends of an arch must differ in x or z");
    }
    require_curve_length(glm::length(end));
    Curve curve{.origin = from, .points = {Vector(0)}, .is_arch = true};
    if (rise == 0) {
        append_straight(curve.points, end);
        return curve;
    }
    const Vector up(0, rise > 0 ? 1 : -1, 0);
    double head = std::abs(rise);
    if (form == ArchForm::round || form == ArchForm::pointed) {
        head = std::min(head, half_span * (form == ArchForm::round ? 1 : std::numbers::sqrt3));
    }
    const Vector leg = up * (std::abs(rise) - head);
    append_straight(curve.points, leg);
    for (const double side : {-1.0, 1.0}) {
        const ArchHalf half = arch_half(form, half_span, head, side * up.y * end.y / (2 * half_span));
        const auto at = [&](double t) {
            const glm::dvec2 point = half(side < 0 ? 1 - t : t);
            return end * (1 + side * point.x / half_span) / 2.0 + leg + up * point.y;
        };
        flatten_curve(at, curve.points);
    }
    append_straight(curve.points, end);
    return curve;
}

}  // namespace loam
