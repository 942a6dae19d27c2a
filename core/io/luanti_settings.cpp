#include "core/io/luanti_settings.h"

#include <algorithm>

#include "core/base/text.h"
#include "core/io/encoding.h"

namespace loam {

LuantiSettings parse_luanti_settings(std::string_view text) {
    constexpr std::string_view quotes = R"(""")";
    LuantiSettings settings;
    int depth = 0;
    bool is_quoted = false;
    const std::string utf8 = to_utf8(text);
    for (const std::string_view line : split(utf8, '\n')) {
        const std::size_t equals = line.find('=');
        if (is_quoted) {
            is_quoted = line != quotes;
        } else if (line == "}") {
            depth = std::max(depth - 1, 0);
        } else if (equals != std::string_view::npos && !line.starts_with('#')) {
            const std::string_view value = trim(line.substr(equals + 1));
            is_quoted = value == quotes;
            depth += value == "{" ? 1 : 0;
            if (depth == 0 && !is_quoted) {
                settings[std::string(trim(line.substr(0, equals)))] = value;
            }
        }
    }
    return settings;
}

std::string luanti_setting(const LuantiSettings& settings, std::string_view key) {
    const auto found = settings.find(key);
    return found == settings.end() ? "" : found->second;
}

}  // namespace loam
