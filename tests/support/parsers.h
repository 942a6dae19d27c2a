#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace loam {

/// Something that reads bytes from a stranger. It may throw Error, and must do nothing worse.
struct Parser {
    std::string name;
    std::function<void(std::string_view bytes)> read;
    /// Valid input.
    std::function<std::vector<std::string>()> samples;

    /// False if it threw Error.
    [[nodiscard]] bool accepts(std::string_view bytes) const;
};

/// Every parser that Loam has written for itself.
[[nodiscard]] const std::vector<Parser>& all_parsers();

}  // namespace loam
