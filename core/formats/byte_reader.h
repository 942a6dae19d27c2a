#pragma once

#include <cstring>
#include <string_view>

#include "core/error.h"

namespace loam {

/// Takes values off the front of some bytes, and throws Error rather than read past their end.
class ByteReader {
public:
    explicit ByteReader(std::string_view bytes) : bytes_(bytes) {}

    [[nodiscard]] bool at_end() const { return bytes_.empty(); }
    [[nodiscard]] std::size_t left() const { return bytes_.size(); }

    std::string_view take(std::size_t count) {
        if (count > bytes_.size()) {
            throw Error("the file is cut short or damaged: some data ends too soon");
        }
        const std::string_view taken = bytes_.substr(0, count);
        bytes_.remove_prefix(count);
        return taken;
    }

    template <class Number>
    Number little_endian() {
        Number value;
        std::memcpy(&value, take(sizeof value).data(), sizeof value);
        return value;
    }

private:
    std::string_view bytes_;
};

}  // namespace loam
