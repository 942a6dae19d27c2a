#include "core/packs/luanti/textures/colour_string.h"

#include <array>
#include <charconv>

#include "core/base/embedded.h"
#include "core/base/text.h"
#include "core/io/luanti_settings.h"

namespace loam::luanti {
namespace {

std::optional<Rgba> parse_hex_colour(std::string_view digits) {
    const std::size_t width = digits.size() > 4 ? 2 : 1;
    if (digits.size() != 3 * width && digits.size() != 4 * width) {
        return std::nullopt;
    }
    std::array<std::uint8_t, 4> channels{0, 0, 0, 255};
    for (std::size_t index = 0; index * width < digits.size(); ++index) {
        const char* first = digits.data() + index * width;
        if (std::from_chars(first, first + width, channels[index], 16).ptr != first + width) {
            return std::nullopt;
        }
        channels[index] *= width == 1 ? 0x11 : 1;
    }
    return Rgba{channels[0], channels[1], channels[2], channels[3]};
}

}  // namespace

std::optional<Rgba> parse_colour_string(std::string_view text) {
    static const LuantiSettings named =
        parse_luanti_settings(find_embedded(embedded_resources(), "luanti/colours.txt"));
    if (text.starts_with('#')) {
        return parse_hex_colour(text.substr(1));
    }
    const std::size_t mark = text.find('#');
    const std::string hex = luanti_setting(named, ascii_lower(text.substr(0, mark)));
    const std::string alpha(mark == std::string_view::npos ? "" : text.substr(mark + 1));
    return hex.empty() ? std::nullopt
                       : parse_hex_colour(hex.substr(1) + alpha + (alpha.size() == 1 ? alpha : ""));
}

}  // namespace loam::luanti
