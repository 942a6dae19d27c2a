#pragma once

#include <string_view>

#include "core/image/image.h"

namespace loam::java::drawing {

inline constexpr Rgba no_paint{0, 0, 0, 0};

/// How much one step of a colour ramp changes the brightness.
inline constexpr float ramp_step = 0.12F;

/// Moves along a hue-shifted colour ramp: positive steps are lighter and warmer, and negative ones darker and
/// cooler. A grey stays grey.
[[nodiscard]] Rgba shaded(Rgba colour, float steps);

/// Rec. 601 luma, from 0 to 255.
[[nodiscard]] float luma_of(Rgba colour);

/// Porter-Duff "over", with straight alpha.
[[nodiscard]] Rgba composite_over(Rgba top, Rgba bottom);

/// Reads `rrggbb` or `rrggbbaa`, followed by any number of steps such as `+2` and `-1`. Throws Error for
/// anything else.
[[nodiscard]] Rgba read_ramp_colour(std::string_view word);

/// Maps the brightness of each pixel onto the ramp of `colour`, which becomes about the mean.
void recolour_pixels(std::vector<Rgba>& pixels, Rgba colour, float contrast);

}  // namespace loam::java::drawing
