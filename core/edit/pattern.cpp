#include "core/edit/pattern.h"

#include <algorithm>
#include <cmath>

#include "core/edit/uniform_noise.h"
#include "core/math/vector.h"
#include "core/settings/declarations.h"

namespace loam {
namespace {

/// How far along its gradient a voxel is. It runs from 0 to 1 within the range or the bounds.
double gradient_fraction(const Pattern& pattern, VoxelPos pos) {
    const bool is_radial = pattern.axis >= Pattern::Axis::radial;
    const int axis = static_cast<int>(pattern.axis);
    const Box bounds = pattern.bounds.empty() ? Box{pos, pos} : pattern.bounds;
    Vector outward = centre_of({pos, pos}) - centre_of(bounds);
    outward.y = pattern.axis == Pattern::Axis::radial_xz ? 0 : outward.y;
    if (is_radial && !pattern.range) {
        return glm::length(2.0 * outward / to_vector(bounds.size()));
    }
    const auto [first, last] = pattern.range ? *pattern.range : std::pair(bounds.min[axis], bounds.max[axis]);
    const double at = is_radial ? glm::length(outward) : pos[axis];
    return ((last < first ? first - at : at - first) + 0.5) / (std::abs(last - first) + 1);
}

/// Returns the mirror image of a canonical position that is on the side of the mirrors where the gradient is.
VoxelPos on_gradient_side(const Pattern& pattern, VoxelPos pos, const Symmetry& symmetry) {
    for (int axis = 0; axis < 3; ++axis) {
        const int twice_middle = pattern.range && static_cast<int>(pattern.axis) == axis
                                     ? pattern.range->first + pattern.range->second
                                     : pattern.bounds.min[axis] + pattern.bounds.max[axis];
        if (const std::optional<int> sum = symmetry.sums[axis]; sum && twice_middle > *sum) {
            pos[axis] = *sum - pos[axis];
        }
    }
    return pos;
}

}  // namespace

std::vector<int> Pattern::indices(std::vector<VoxelPos> places, const BlockCounts& mix, std::size_t count,
                                  const Symmetry& symmetry) const {
    for (VoxelPos& pos : places) {
        pos = symmetry.canonical(pos);
    }
    const auto total = static_cast<double>(count);
    std::vector<int> found;
    found.reserve(places.size());
    const auto add = [&](double entry) {
        found.push_back(static_cast<int>(std::clamp(entry, 0.0, total - 1)));
    };
    if (kind == Kind::noise) {
        for (const float value : noise->at(places)) {
            add(value * total);
        }
        return found;
    }
    const double transition = blend * std::ranges::min_element(mix, {}, &BlockCount::count)->count;
    for (const VoxelPos pos : places) {
        const double dither = static_cast<double>(hash_values(0, pos.x, pos.y, pos.z) >> 32) * 0x1p-32 - 0.5;
        add(gradient_fraction(*this, on_gradient_side(*this, pos, symmetry)) * total + dither * transition);
    }
    return found;
}

std::span<const Setting> pattern_options() {
    static const std::vector<Setting> all = [] {
        constexpr Range anywhere{"0", -world_radius, world_radius};
        const auto only_for = [](std::string_view kind, Setting& setting) {
            setting.parent = "pattern";
            setting.parent_values = {kind};
        };
        Declarations list;
        list.choice("pattern", "Pattern", "random", {"random", "gradient", "noise"},
                    "How a mix is laid out. In a gradient the blocks are in order, and weights are widths.")
            .parent = "mix";
        only_for("gradient",
                 list.choice("gradient_axis", "Along", "y", {"x", "y", "z", "radial", "radial_xz"},
                             "The gradient's direction. Radial is outward from the edit's middle, "
                             "and with xz only horizontally."));
        only_for("gradient",
                 list.whole("gradient_blend", "Blend", {"70", 0, 100, "%"},
                            "The width of a dithered transition, in percent of the narrowest band."));
        only_for("gradient", list.toggle("gradient_range", "Fixed range", "off",
                                         "Otherwise the gradient spans each edit."));
        list.whole("gradient_from", "From", anywhere,
                   "The coordinate, or the radius, at which the gradient's first block begins.")
            .parent = "gradient_range";
        list.whole("gradient_to", "To", anywhere,
                   "The coordinate, or the radius, at which the gradient's last block ends.")
            .parent = "gradient_range";
        only_for("noise", list.whole("pattern_scale", "Scale", {"6", 1, 128, "blocks"},
                                     "The size of the noise pattern's patches."));
        only_for("noise", list.whole("pattern_seed", "Seed", {"0", 0, 9999},
                                     "Another seed gives the noise pattern other patches."));
        return list.take();
    }();
    return all;
}

Pattern make_pattern(const Settings& options) {
    Pattern pattern{.kind = static_cast<Pattern::Kind>(options.choice("pattern")),
                    .axis = static_cast<Pattern::Axis>(options.choice("gradient_axis")),
                    .blend = options.integer("gradient_blend") / 100.0};
    if (options.enabled("gradient_range")) {
        pattern.range = {options.integer("gradient_from"), options.integer("gradient_to")};
    }
    if (pattern.kind == Pattern::Kind::noise) {
        pattern.noise =
            std::make_shared<UniformNoise>(options.integer("pattern_seed"), options.integer("pattern_scale"));
    }
    return pattern;
}

}  // namespace loam
