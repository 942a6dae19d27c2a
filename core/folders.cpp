#include "core/folders.h"

#include <cstdlib>

namespace loam {

std::filesystem::path data_folder() {
    const auto variable = [](const char* name) {
        const char* value = std::getenv(name);
        return std::filesystem::path(value == nullptr ? "" : value);
    };
    const std::filesystem::path chosen = variable("XDG_DATA_HOME");
    return (chosen.is_absolute() ? chosen : variable("HOME") / ".local" / "share") / "loam";
}

}  // namespace loam
