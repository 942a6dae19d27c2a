#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

// The patterns of Lua 5.1 (Reference Manual, section 5.4.1). Backtracking can take exponential time, and
// Lua's own matcher cannot be interrupted, so the sandbox uses this one.

namespace loam::luanti {

struct PatternCapture {
    std::size_t start = 0;
    /// None for a position capture, `()`.
    std::optional<std::size_t> end;
};

struct PatternMatch {
    std::size_t start = 0;
    std::size_t end = 0;
    std::vector<PatternCapture> captures;
};

/// The first match that starts at `from` or later. Calls `spend` with the number of steps taken now and then,
/// which may throw. Throws Error for a malformed pattern.
[[nodiscard]] std::optional<PatternMatch> find_pattern(std::string_view text, std::string_view pattern,
                                                       std::size_t from,
                                                       const std::function<void(std::size_t)>& spend);

}  // namespace loam::luanti
