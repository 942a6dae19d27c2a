#pragma once

#include "core/image.h"

namespace loam {

/// A square image at `size`, a power of two, and at every half of that down to one pixel. Colours are
/// averaged as light and by their alpha, and clear pixels take the average colour, so edges do not darken.
[[nodiscard]] std::vector<Image> make_mipmaps(const Image& image, int size);

}  // namespace loam
