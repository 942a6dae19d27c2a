#include "core/editor/style/style_choice.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "core/base/hash.h"
#include "core/blocks/block_name.h"
#include "core/gen/generators.h"

namespace loam {
namespace {

std::string axis_key(std::string_view stem, int axis) {
    return fmt::format("{}_{}", stem, axis_names[axis]);
}

std::string nearest_half(double value) {
    return fmt::format("{}", std::clamp<double>(std::round(2 * value) / 2, -world_radius, world_radius));
}

}  // namespace

StyleChoice::StyleChoice(const OpenWorld& world, const BlockChoice& blocks, const Slice& slice)
    : blocks_(blocks),
      slice_(slice),
      seeds_(hash_text(random_seed())),
      on_world_replaced_(world.replaced.connect([this] {
          options_.set({{"mirror_x", "off"}, {"mirror_z", "off"}});
      })) {}

void StyleChoice::set_options(Settings values, Vector focus) {
    for (const int axis : {0, 2}) {
        const std::string mirror = axis_key("mirror", axis);
        const std::string plane = axis_key("plane", axis);
        const bool is_new = values.enabled(mirror) && !options_.values().enabled(mirror);
        values.set(plane, nearest_half(is_new ? focus[axis] : values.real(plane)));
    }
    // A mask or a range that is switched on for the first time starts with values that have an effect.
    const auto start_with = [&](std::string_view toggle, const SettingValues& start) {
        const Settings initial(style_options());
        const auto is_untouched = [&](const auto& entry) {
            return values.text(entry.first) == initial.text(entry.first);
        };
        if (values.enabled(toggle) && !options_.values().enabled(toggle) &&
            std::ranges::all_of(start, is_untouched)) {
            for (const auto& [key, value] : start) {
                values.set(key, value);
            }
        }
    };
    constexpr int span = 16;
    const VoxelPos near = voxel_at(
        glm::clamp(focus, to_vector(world_box.min) + 1.0 * span, to_vector(world_box.max) - 1.0 * span));
    start_with("by_height",
               {{"min_y", std::to_string(near.y - span / 2)}, {"max_y", std::to_string(near.y + span / 2)}});
    start_with("by_slope", {{"min_slope", "35"}, {"max_slope", "90"}});
    const int axis = values.choice("gradient_axis");
    const int from = axis < 3 ? near[axis] - span / 2 : 0;
    start_with("gradient_range",
               {{"gradient_from", std::to_string(from)}, {"gradient_to", std::to_string(from + span)}});
    options_.set(values);
}

void StyleChoice::clear_masks() {
    options_.set({{"mask", "anything"}, {"by_height", "off"}, {"by_slope", "off"}, {"by_noise", "off"}});
}

void StyleChoice::move_mirror(int axis, Vector point) {
    options_.set({{axis_key("plane", axis), nearest_half(point[axis])}});
}

Style StyleChoice::next_style() {
    Style style = make_style(options_.values(), blocks_.chosen());
    style.limit = slice_.visible();
    style.seed = seeds_.next();
    return style;
}

}  // namespace loam
