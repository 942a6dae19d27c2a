#pragma once

#include "core/image/image.h"

// Luanti's operations on whole images. Like the game, they work on sRGB values without gamma correction.

namespace loam::luanti {

inline constexpr Rgba clear_pixel{0, 0, 0, 0};

/// Scales the image with fewer pixels to the size of the other.
void match_sizes(Image& a, Image& b);

/// Porter and Duff's "over", with the top left of `top` at `left`, `up`. What falls outside is cut off.
void blit(Image& base, const Image& top, int left, int up);
/// Pixels outside `image` are clear.
[[nodiscard]] Image cut_out(const Image& image, int left, int up, int width, int height);

/// Flips left and right if asked, and then turns anticlockwise.
[[nodiscard]] Image flipped_and_turned(const Image& image, bool flipped, int quarter_turns);

/// Keeps the alpha.
void multiply_colours(Image& image, Rgba colour);

}  // namespace loam::luanti
