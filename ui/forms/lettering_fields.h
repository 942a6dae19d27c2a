#pragma once

#include "ui/forms/setting_field.h"

namespace loam {

/// For text of several lines.
[[nodiscard]] SettingField* make_lines_field();
/// The pixel font and the installed ones in a list, and a button for a font file.
[[nodiscard]] SettingField* make_font_field();

}  // namespace loam
