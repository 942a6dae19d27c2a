#pragma once

#include <cstddef>
#include <cstdint>

namespace loam::luanti {

/// What mods may use while they load. A mod that passes a limit is stopped.
struct ScriptLimits {
    /// Lua instructions and steps of pattern matching.
    std::int64_t steps_per_mod = 1'000'000'000;
    double seconds_per_mod = 5;
    double seconds_in_all = 20;
    std::size_t bytes_per_mod = 128 << 20;
    std::size_t bytes_in_all = 512 << 20;
};

}  // namespace loam::luanti
