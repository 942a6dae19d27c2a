#include "core/text/utf8.h"

#include <fmt/format.h>

#include <array>
#include <bit>
#include <cstdint>

#include "core/base/error.h"

namespace loam {
namespace {

/// By the number of continuation bytes, the first character that needs so many.
constexpr std::array<char32_t, 4> utf8_thresholds{0, 0x80, 0x800, 0x10000};

}  // namespace

std::u32string decode_utf8(std::string_view text) {
    std::u32string characters;
    for (std::size_t at = 0; at < text.size();) {
        const auto lead = static_cast<unsigned char>(text[at]);
        const int ones = std::countl_one(lead);
        const std::size_t more = ones == 0 ? 0 : ones - 1;
        bool valid = ones != 1 && more < utf8_thresholds.size() && at + more < text.size();
        char32_t character = lead & (0x7f >> ones);
        for (std::size_t next = 1; valid && next <= more; ++next) {
            valid = (text[at + next] & 0xc0) == 0x80;
            character = character << 6 | (text[at + next] & 0x3f);
        }
        const bool is_surrogate = character >= 0xd800 && character <= 0xdfff;
        if (!valid || character < utf8_thresholds[more] || character > 0x10ffff || is_surrogate) {
            throw UsageError(fmt::format("the text is not UTF-8 at byte {}", at + 1));
        }
        characters += character;
        at += more + 1;
    }
    return characters;
}

std::string describe_character(char32_t character) {
    std::string number = fmt::format("U+{:04X}", static_cast<std::uint32_t>(character));
    if (character < ' ' || (character >= 0x7f && character < 0xa0)) {
        return number;
    }
    int more = 3;
    while (character < utf8_thresholds[more]) {
        --more;
    }
    std::string bytes(1, static_cast<char>((more == 0 ? 0 : 0xff80 >> more) | character >> (6 * more)));
    while (more-- > 0) {
        bytes += static_cast<char>(0x80 | (character >> (6 * more) & 0x3f));
    }
    return fmt::format("\"{}\" ({})", bytes, number);
}

}  // namespace loam
