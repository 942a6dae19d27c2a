#pragma once

#include <map>
#include <string>
#include <string_view>

namespace loam {

using LuantiSettings = std::map<std::string, std::string, std::less<>>;

/// Reads lines of "key = value", as in world.mt. Groups, values of several lines and anything else are
/// skipped.
[[nodiscard]] LuantiSettings parse_luanti_settings(std::string_view text);

/// The value of a setting, or empty.
[[nodiscard]] std::string luanti_setting(const LuantiSettings& settings, std::string_view key);

}  // namespace loam
