#pragma once

#include <QIcon>
#include <QImage>

#include "core/image.h"
#include "core/world/coords.h"

namespace loam {

/// Gives the whole application Loam's look.
void apply_theme();

[[nodiscard]] QImage to_qimage(const Image& image);

/// An icon from resources/icons, drawn in the colour of the theme's text.
[[nodiscard]] QIcon icon(std::string_view name);

}  // namespace loam
