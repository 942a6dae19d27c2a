#pragma once

#include "core/setting.h"

namespace loam {

/// Every render setting.
[[nodiscard]] std::span<const Setting> render_settings();

}  // namespace loam
