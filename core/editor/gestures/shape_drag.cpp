#include "core/editor/gestures/shape_drag.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/edit/solids.h"
#include "core/settings/declarations.h"
#include "core/view/dragging.h"

namespace loam {
namespace {

constexpr double longest_dragged_side = 1024;

}  // namespace

std::span<const Setting> shape_options() {
    static const std::vector<Setting> all = [] {
        Declarations list;
        list.choice("mode", "Mode", "add", {"add", "erase"}, "Builds the shape, or cuts it out.");
        list.add(solid_options());
        Setting& overhang = list.whole("overhang", "Overhang", {"0", 0, 16, "blocks"},
                                       "How far the base reaches beyond the drag on each side.");
        overhang.parent = "shape";
        overhang.parent_values = {"cone", "pyramid", "roof"};
        list.choice("base", "Base", "level", {"level", "on_the_face"},
                    "Whether the base is level, or lies on the face where the drag begins.");
        list.toggle("centred", "From the middle", "off",
                    "The drag begins at the middle of the base, and not at a corner.");
        list.choice("height_from", "Height", "by_mouse", {"by_mouse", "as_wide", "fixed"},
                    "Where the height comes from.");
        Setting& height = list.whole("height", "Blocks", {"4", 1, 256}, "The height.");
        height.parent = "height_from";
        height.parent_values = {"fixed"};
        return list.take();
    }();
    return all;
}

ShapeDrag::ShapeDrag(const Settings& options, const Ray& ray, const Hit& hit)
    : options_(options),
      start_(start_at(options, hit)),
      grip_(ray.at(hit.distance)),
      grip_inside_(glm::clamp(grip_, to_vector(start_) + 0.01, to_vector(start_) + 0.99)),
      corner_(grip_) {
    // Seen edge on, a level base cannot be dragged.
    const bool level = options.text("base") == "level" && std::abs(ray.direction.y) > 0.01;
    up_ = level && axis_of(hit.facing) != 1 ? Facing::pos_y : hit.facing;
}

VoxelPos ShapeDrag::start_at(const Settings& options, const Hit& hit) {
    return erases(options) ? hit.voxel : hit.outside();
}

void ShapeDrag::drag_base(const Ray& ray, bool square) {
    const int axis = axis_of(up_);
    const std::optional<Vector> point = on_plane(ray, grip_, axis, longest_dragged_side);
    if (!point) {
        return;
    }
    corner_ = *point;
    extent_ = voxel_at(corner_ - grip_ + grip_inside_) - start_;
    extent_[axis] = 0;
    if (square) {
        const int side = std::max({std::abs(extent_.x), std::abs(extent_.y), std::abs(extent_.z)});
        for (const int across : {width_axis[axis], height_axis[axis]}) {
            extent_[across] = extent_[across] < 0 ? -side : side;
        }
    }
}

void ShapeDrag::drag_height(const Ray& ray) {
    const int axis = axis_of(up_);
    if (const std::optional<double> level = along_axis(ray, corner_, axis)) {
        const double rise = (*level - corner_[axis]) * normal_of(up_)[axis] * (erases(options_) ? -1 : 1);
        dragged_height_ =
            static_cast<int>(std::lround(std::clamp(rise, -longest_dragged_side, longest_dragged_side)));
    }
}

Box ShapeDrag::base() const {
    const Box dragged =
        Box::between(options_.enabled("centred") ? start_ - extent_ : start_, start_ + extent_);
    const bool tapers = static_cast<Solid>(options_.choice("shape")) >= Solid::cone;
    VoxelPos overhang = VoxelPos{1, 1, 1} * (tapers ? options_.integer("overhang") : 0);
    overhang[axis_of(up_)] = 0;
    return {dragged.min - overhang, dragged.max + overhang};
}

int ShapeDrag::height() const {
    const VoxelPos size = base().size();
    const int width = std::min(size[width_axis[axis_of(up_)]], size[height_axis[axis_of(up_)]]);
    return std::array{dragged_height_, width, options_.integer("height")}[options_.choice("height_from")];
}

Facing ShapeDrag::direction() const {
    // A cut goes into the face, and a negative height reverses either direction.
    return erases(options_) == (height() < 0) ? up_ : opposite(up_);
}

Box ShapeDrag::bounds() const {
    const int layers = height();
    return base().merged(base().moved(normal_of(direction()) * (layers > 0 ? layers - 1 : -layers)));
}

Region ShapeDrag::region() const {
    return solid_from(options_, bounds(), direction());
}

VoxelPos snap_to_axis(const Ray& ray, VoxelPos from) {
    const Vector start = centre_of({from, from});
    Vector best = start;
    for (int axis = 0; axis < 3; ++axis) {
        Vector end = start;
        end[axis] = std::clamp(along_axis(ray, start, axis).value_or(start[axis]),
                               start[axis] - longest_dragged_side, start[axis] + longest_dragged_side);
        best = distance_to(ray, end) < distance_to(ray, best) ? end : best;
    }
    return voxel_at(best);
}

Vector face_centre(const Box& box, Facing facing) {
    return centre_of(box) + to_vector(normal_of(facing)) * to_vector(box.size()) / 2.0;
}

Box drag_face(Box box, Facing face, const Ray& ray) {
    const int axis = axis_of(face);
    if (const std::optional<double> level = along_axis(ray, face_centre(box, face), axis)) {
        const auto plane = static_cast<int>(
            std::lround(std::clamp<double>(*level, world_box.min[axis], world_box.max[axis] + 1)));
        if (is_positive(face)) {
            box.max[axis] = std::max(plane - 1, box.min[axis]);
        } else {
            box.min[axis] = std::min(plane, box.max[axis]);
        }
    }
    return box;
}

}  // namespace loam
