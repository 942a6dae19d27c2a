#include "core/io/modified_utf8.h"

namespace loam {

std::string to_modified_utf8(std::string_view text) {
    std::string modified;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if ((text[at] & 0xf8) != 0xf0 || at + 3 >= text.size()) {
            modified += text[at] == 0 ? std::string_view("\xc0\x80") : text.substr(at, 1);
            continue;
        }
        const int code =
            (text[at] & 7) << 18 | (text[at + 1] & 63) << 12 | (text[at + 2] & 63) << 6 | (text[at + 3] & 63);
        for (const int unit : {0xd800 + ((code - 0x10000) >> 10), 0xdc00 + (code & 1023)}) {
            modified +=
                {'\xed', static_cast<char>(0x80 | (unit >> 6 & 63)), static_cast<char>(0x80 | (unit & 63))};
        }
        at += 3;
    }
    return modified;
}

std::string from_modified_utf8(std::string_view text) {
    const auto is_surrogate = [&](std::size_t at, int kind) {
        return at + 2 < text.size() && text[at] == '\xed' && (text[at + 1] & 0xf0) == kind;
    };
    const auto low_bits = [&](std::size_t at) { return (text[at + 1] & 15) << 6 | (text[at + 2] & 63); };
    std::string plain;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (is_surrogate(at, 0xa0) && is_surrogate(at + 3, 0xb0)) {
            const int code = 0x10000 + (low_bits(at) << 10 | low_bits(at + 3));
            plain += static_cast<char>(0xf0 | code >> 18);
            for (const int shift : {12, 6, 0}) {
                plain += static_cast<char>(0x80 | (code >> shift & 63));
            }
            at += 5;
        } else if (text.substr(at).starts_with("\xc0\x80")) {
            plain += '\0';
            ++at;
        } else {
            plain += text[at];
        }
    }
    return plain;
}

}  // namespace loam
