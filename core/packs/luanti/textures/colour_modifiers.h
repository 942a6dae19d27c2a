#pragma once

#include "core/packs/luanti/textures/modifier_arguments.h"

namespace loam::luanti {

/// Applies a modifier that changes each pixel by itself, such as `[colorize`. Returns false for any other.
bool apply_colour_modifier(const Modifier& modifier, Image& image);

/// Applies `[mask`, `[overlay` or `[hardlight`. The images are of one size.
void apply_blend_modifier(std::string_view name, Image& image, const Image& layer);

}  // namespace loam::luanti
