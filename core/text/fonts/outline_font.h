#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/text/fonts/font.h"

namespace loam {

/// Opens a font with FreeType, with capitals that are `size` pixels high. `name` is a file, or the full name
/// or the family of an installed font. Throws Error if there is no such font, or it has no outlines.
[[nodiscard]] std::unique_ptr<Font> open_outline_font(const std::string& name, int size);

/// The full names of the scalable fonts that fontconfig knows, sorted. It may read the disk.
[[nodiscard]] std::vector<std::string> installed_fonts();

}  // namespace loam
