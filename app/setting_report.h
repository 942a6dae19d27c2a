#pragma once

#include "core/json.h"
#include "core/setting.h"

namespace loam {

// Declarations, as `loam generators` and `loam settings` show them.

[[nodiscard]] Json settings_as_json(std::span<const Setting> settings);
void print_settings(std::span<const Setting> settings);

}  // namespace loam
