#include "core/objects/collider.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "core/blocks/shape.h"
#include "core/math/transformed_bounds.h"

namespace loam {
namespace {

/// Whether a unit vector lies along one of the world's axes.
bool is_along_grid(Vector direction) {
    return std::abs(direction.x) + std::abs(direction.y) + std::abs(direction.z) < 1 + 1e-12;
}

/// Tests the pieces of a mover against those of an obstacle.
class PairTest {
public:
    using Piece = Collider::Piece;

    PairTest(const Collider& mover, const Collider& obstacle, Vector move)
        : mover_(mover), obstacle_(obstacle), move_(move) {
        const glm::dmat3& own = mover.axes();
        const glm::dmat3& other = obstacle.axes();
        for (int index = 0; index < 6; ++index) {
            add_axis(index < 3 ? other[index] : own[index - 3]);
        }
        // Boxes with parallel edges need no more.
        const bool parallel = count_ == 3;
        for (int index = 0; index < 9 && !parallel; ++index) {
            const Vector across = glm::cross(own[index / 3], other[index % 3]);
            if (const double length = glm::length(across); length > 1e-9) {
                add_axis(across / length);
            }
        }
    }

    void sweep(const Piece& own, const Piece& other, Contact& first) const {
        if (first.fraction == 0) {
            return;
        }
        const Contact contact = sweep_boxes(own, other, first.entry);
        if (contact.entry >= first.entry) {
            return;
        }
        if (own.children != 0 || other.children != 0) {
            for_each_child(own, other, [&](const Piece& a, const Piece& b) { sweep(a, b, first); });
        } else if (contact.entry >= 0) {
            first = contact;
        } else if (const Gap gap = widest_gap(own, other);
                   gap.width > -embedded_depth && glm::dot(gap.normal, move_) < -still_speed) {
            first = {0, gap.normal, 0};
        }
    }

    [[nodiscard]] bool intersects(const Piece& own, const Piece& other) const {
        if (widest_gap(own, other).width > -embedded_depth) {
            return false;
        }
        bool found = own.children == 0 && other.children == 0;
        if (!found) {
            for_each_child(own, other,
                           [&](const Piece& a, const Piece& b) { found = found || intersects(a, b); });
        }
        return found;
    }

private:
    /// A move along an axis that is shorter than this is rounding error.
    static constexpr double still_speed = 1e-13;

    struct Axis {
        Vector direction;
        /// The lengths of each collider's axes, projected onto it.
        Vector own_extents;
        Vector other_extents;
        /// The move along it, which is never negative.
        double speed;

        [[nodiscard]] double radius(const Piece& own, const Piece& other) const {
            return glm::dot(own_extents, own.half_size) + glm::dot(other_extents, other.half_size);
        }
    };

    struct Gap {
        /// Negative for an overlap.
        double width = std::numeric_limits<double>::lowest();
        Vector normal{0};
    };

    void add_axis(Vector direction) {
        for (std::size_t index = 0; index < count_; ++index) {
            if (const Vector across = glm::cross(axes_[index].direction, direction);
                glm::dot(across, across) < 1e-24) {
                return;
            }
        }
        const double speed = glm::dot(direction, move_);
        axes_[count_++] = {speed < 0 ? -direction : direction, glm::abs(direction * mover_.axes()),
                           glm::abs(direction * obstacle_.axes()), std::abs(speed)};
    }

    /// Splits the larger of the two pieces that can be split.
    template <class Visit>
    void for_each_child(const Piece& own, const Piece& other, Visit visit) const {
        const bool split_own =
            other.children == 0 || (own.children != 0 && glm::dot(own.half_size, own.half_size) >
                                                             glm::dot(other.half_size, other.half_size));
        for (std::uint32_t child = 0; child < 2; ++child) {
            if (split_own) {
                visit(mover_.piece(own.children + child), other);
            } else {
                visit(own, obstacle_.piece(other.children + child));
            }
        }
    }

    /// Returns no hit unless the boxes overlap before the fraction `limit`. The entry is negative if they
    /// overlap from the start.
    [[nodiscard]] Contact sweep_boxes(const Piece& own, const Piece& other, double limit) const {
        const Vector offset = other.centre - own.centre;
        Contact contact{.entry = -1};
        for (std::size_t index = 0; index < count_; ++index) {
            const Axis& axis = axes_[index];
            const double distance = glm::dot(offset, axis.direction);
            const double radius = axis.radius(own, other) - Aabb::contact;
            if (distance + radius <= 0 || distance - radius >= axis.speed * limit) {
                return {};
            }
            if (axis.speed < still_speed) {
                continue;
            }
            limit = std::min(limit, (distance + radius) / axis.speed);
            if (const double entry = (distance - radius) / axis.speed; entry > contact.entry) {
                contact = {std::max(entry - Aabb::contact / axis.speed, 0.0), -axis.direction, entry};
            }
        }
        return contact.entry < limit ? contact : Contact{};
    }

    [[nodiscard]] Gap widest_gap(const Piece& own, const Piece& other) const {
        Gap widest;
        for (std::size_t index = 0; index < count_; ++index) {
            const Axis& axis = axes_[index];
            const double distance = glm::dot(other.centre - own.centre, axis.direction);
            if (const double width = std::abs(distance) - axis.radius(own, other); width > widest.width) {
                widest = {width, distance > 0 ? -axis.direction : axis.direction};
            }
        }
        return widest;
    }

    const Collider& mover_;
    const Collider& obstacle_;
    Vector move_;
    std::array<Axis, 15> axes_;
    std::size_t count_ = 0;
};

}  // namespace

Collider::Collider(const ModelShape& shape, const Pose& pose)
    : nodes_(shape.nodes()),
      axes_(pose.basis() / pose.scale),
      origin_(pose.position),
      unit_(pose.scale / shape_units),
      root_(piece(0)) {}

Collider::Piece Collider::piece(std::uint32_t index) const {
    const ModelShape::Node& node = nodes_[index];
    const Vector low(node.low[0], node.low[1], node.low[2]);
    const Vector high(node.high[0], node.high[1], node.high[2]);
    return {origin_ + axes_ * ((low + high) * (unit_ / 2)), (high - low) * (unit_ / 2), node.children};
}

Aabb Collider::bounds() const {
    return transformed_bounds({-root_.half_size, root_.half_size}, axes_, root_.centre);
}

bool Contact::is_slanted() const {
    return !is_along_grid(normal);
}

void sweep_collider(const Collider& mover, Vector move, const Collider& obstacle, Contact& first) {
    PairTest(mover, obstacle, move).sweep(mover.root(), obstacle.root(), first);
}

void sweep_collider(const Collider& mover, Vector move, const CollisionQuery& ground, Contact& first) {
    Aabb region = swept_bounds(mover.bounds(), move);
    const bool is_one_aabb =
        mover.root().children == 0 && is_along_grid(mover.axes()[0]) && is_along_grid(mover.axes()[1]);
    for (int axis = 0; axis < 3 && is_one_aabb; ++axis) {
        // Along an axis, only what lies ahead of the leading face counts.
        if (move[width_axis[axis]] == 0 && move[height_axis[axis]] == 0) {
            (move[axis] > 0 ? region.low : region.high)[axis] =
                (move[axis] > 0 ? region.high : region.low)[axis] - move[axis] -
                std::copysign(embedded_depth, move[axis]);
        }
    }
    const Collider grid(region);
    const PairTest test(mover, grid, move);
    ground(region, [&](const Aabb& box) { test.sweep(mover.root(), Collider::Piece::of(box), first); });
}

bool colliders_intersect(const Collider& a, const Collider& b) {
    return PairTest(a, b, Vector(0)).intersects(a.root(), b.root());
}

}  // namespace loam
