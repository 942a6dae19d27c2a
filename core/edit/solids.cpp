#include "core/edit/solids.h"

#include <numeric>
#include <utility>

#include "core/math/mask.h"
#include "core/settings/declarations.h"

namespace loam {
namespace {

class ConvexSolid {
public:
    ConvexSolid(const Box& bounds, Solid solid, Facing up) : bounds_(bounds), solid_(solid), up_(up) {}

    Mask operator()(VoxelPos origin) const {
        // The solid is convex, so each row is one run, and a row that is not empty contains this x.
        const int base_x = is_positive(up_) ? bounds_.min.x : bounds_.max.x;
        const int axis_x =
            tapers() && axis_of(up_) == 0 ? base_x : std::midpoint(bounds_.min.x, bounds_.max.x);
        const Box part = bounds_.intersected(Box::window(origin));
        Mask window{};
        for_each_row(part, [&](VoxelPos pos) {
            pos.x = std::clamp(axis_x, part.min.x, part.max.x);
            if (contains(pos)) {
                window.row(pos.y - origin.y, pos.z - origin.z) =
                    bit_run(last_inside(pos, part.min.x) - origin.x, last_inside(pos, part.max.x) - origin.x);
            }
        });
        return window;
    }

private:
    [[nodiscard]] bool contains(VoxelPos pos) const {
        const VoxelPos size = bounds_.size();
        // In half voxels.
        const VoxelPos from_centre = (pos - bounds_.min) - (bounds_.max - pos);
        const auto square = [&](int axis) {
            const double fraction = 1.0 * from_centre[axis] / size[axis];
            return fraction * fraction;
        };
        const int axis = axis_of(up_);
        const double radial_square = square(width_axis[axis]) + square(height_axis[axis]);
        if (!tapers()) {
            return radial_square + (solid_ == Solid::ellipsoid ? square(axis) : 0) <= 1;
        }
        const int rise = is_positive(up_) ? pos[axis] - bounds_.min[axis] : bounds_.max[axis] - pos[axis];
        const double radius = 1 - 1.0 * rise / size[axis];
        // The central axis is always inside, so that the apex reaches the top.
        const auto within = [&](int across, double fraction) {
            return std::abs(from_centre[across]) <= std::max(fraction * size[across], 1.0);
        };
        const int wide = width_axis[axis];
        const int tall = height_axis[axis];
        if (solid_ == Solid::cone) {
            return radial_square <= radius * radius || (within(wide, 0) && within(tall, 0));
        }
        if (solid_ == Solid::roof) {
            return within(size[wide] < size[tall] ? wide : tall, radius);
        }
        return within(wide, radius) && within(tall, radius);
    }

    [[nodiscard]] bool tapers() const { return solid_ >= Solid::cone; }

    /// Binary search along the row of the voxel `inside`: returns the x nearest to `end` that is in the
    /// solid.
    [[nodiscard]] int last_inside(VoxelPos inside, int end) const {
        if (contains({end, inside.y, inside.z})) {
            return end;
        }
        while (std::abs(end - inside.x) > 1) {
            const int middle = std::midpoint(inside.x, end);
            (contains({middle, inside.y, inside.z}) ? inside.x : end) = middle;
        }
        return inside.x;
    }

    Box bounds_;
    Solid solid_;
    Facing up_;
};

}  // namespace

Region solid_in(const Box& bounds, Solid solid, Facing up) {
    return solid == Solid::box ? Region(bounds) : Region({bounds}, ConvexSolid(bounds, solid, up));
}

Region swept(Solid solid, int radius, VoxelPos from, VoxelPos to) {
    // At an eighth of the radius apart, spheres leave a ripple of less than a voxel.
    std::vector<Region> dabs;
    for (const VoxelPos centre : steps_between(from, to, std::max(radius / 8, 1))) {
        dabs.push_back(solid_in(Box{centre, centre}.grown(radius), solid));
    }
    return Region::union_of(std::move(dabs));
}

std::span<const Setting> solid_options() {
    static const std::vector<Setting> all = [] {
        Declarations list;
        list.choice("shape", "Shape", "box", {"box", "ellipsoid", "cylinder", "cone", "pyramid", "roof"},
                    "The shape.");
        list.whole("thickness", "Hollow walls", {"0", 0, Region::max_erosion, "blocks"},
                   "How thick the walls of a hollow shape are. At 0 it is solid.");
        list.toggle("no_floor", "No floor", "off", "Leaves the base of a hollow shape open.").parent =
            "thickness";
        return list.take();
    }();
    return all;
}

Region solid_from(const Settings& options, const Box& bounds, Facing up) {
    const Region solid = solid_in(bounds, static_cast<Solid>(options.choice("shape")), up);
    const int thickness = options.integer("thickness");
    if (thickness == 0 || !options.enabled("no_floor")) {
        return shell(solid, thickness);
    }
    // The solid goes on beyond its base, so that the floor of the shell lies outside it.
    const int axis = axis_of(up);
    const Box base = bounds.layer(axis, is_positive(up) ? bounds.min : bounds.max);
    const Region below = extruded(solid & base, axis, base.merged(base.moved(normal_of(up) * -thickness)));
    return solid & shell(solid | below, thickness);
}

Region extruded(const Region& face, int axis, const Box& box) {
    return {{box}, [face, axis, box](VoxelPos origin) {
                VoxelPos from = origin;
                from[axis] = face.bounds().min[axis];
                const Mask layer = face.window(from);
                const Box part = box.moved(-origin).intersected(Box::window({}));
                Mask window{};
                for (VoxelPos at = unit_along(axis) * part.min[axis]; at[axis] <= part.max[axis];
                     ++at[axis]) {
                    window.add(layer, at);
                }
                return window;
            }};
}

Region shell(const Region& region, int thickness) {
    return thickness == 0 ? region : region - region.eroded(thickness);
}

}  // namespace loam
