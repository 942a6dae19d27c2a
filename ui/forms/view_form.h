#pragma once

#include <QWidget>

#include "ui/viewport/view_settings.h"

namespace loam {

/// A form for some of a view's render settings, which applies and follows them.
[[nodiscard]] QWidget* make_view_form(ViewSettings& settings, std::initializer_list<std::string_view> keys);

}  // namespace loam
