#pragma once

#include <QIcon>

namespace loam {

/// Gives the whole application Loam's look.
void apply_theme();

/// An icon from resources/icons, drawn in the colour of the theme's text.
[[nodiscard]] QIcon icon(std::string_view name);

}  // namespace loam
