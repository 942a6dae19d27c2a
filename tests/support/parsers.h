#pragma once

#include <functional>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace loam {

using ParserSamples = std::vector<std::string>;

/// A parser of untrusted bytes. It may throw Error, but must not crash, hang or throw anything else.
struct Parser {
    std::string name;
    std::function<void(std::string_view bytes)> read;
    /// Returns valid inputs.
    std::function<ParserSamples()> samples;

    /// Returns false if the parser threw Error.
    [[nodiscard]] bool accepts(std::string_view bytes) const;
};

/// Succeeds if any reader accepts the input. Otherwise the error has the cause that each gave.
void read_any(std::initializer_list<std::function<void()>> readers);

/// Appends the parsers of the files in Minecraft's and Luanti's packs.
[[nodiscard]] std::vector<Parser> with_pack_parsers(std::vector<Parser> parsers);

/// Every parser that is implemented in Loam itself.
[[nodiscard]] const std::vector<Parser>& all_parsers();

}  // namespace loam
