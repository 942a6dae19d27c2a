#pragma once

#include "core/world/generator.h"

namespace loam {

/// A run of one block in the ground of the `flat` generator.
struct Layer {
    std::string block;
    int thickness = 1;
};

inline constexpr int max_layers_thickness = ground_top - ground_bottom + 1;

/// From the bottom up, from text such as "stone*60; dirt*3; grass". Throws Error with the cause.
[[nodiscard]] std::vector<Layer> parse_layers(std::string_view text);
[[nodiscard]] std::string format_layers(std::span<const Layer> layers);

}  // namespace loam
