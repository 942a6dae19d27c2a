#pragma once

#include <memory>
#include <string_view>

#include "core/text/fonts/font.h"

namespace loam {

inline constexpr std::string_view pixel_font_name = "pixel";
/// The height of its capitals, unscaled.
inline constexpr int pixel_font_size = 7;

/// The font in resources/fonts/pixel.txt, with capitals that are `size` pixels high. Scaling is by the
/// nearest neighbour, so strokes are even at each multiple of `pixel_font_size`.
[[nodiscard]] std::unique_ptr<Font> open_pixel_font(int size);

}  // namespace loam
