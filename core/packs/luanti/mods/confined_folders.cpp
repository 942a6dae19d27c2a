#include "core/packs/luanti/mods/confined_folders.h"

namespace loam::luanti {

std::optional<std::filesystem::path> ConfinedFolders::resolve(const std::filesystem::path& path) const {
    std::error_code error;
    const std::filesystem::path resolved = std::filesystem::canonical(path, error);
    if (error || !path.is_absolute()) {
        return std::nullopt;
    }
    for (std::filesystem::path above = resolved; above.has_relative_path(); above = above.parent_path()) {
        if (folders_.contains(above)) {
            return resolved;
        }
    }
    return std::nullopt;
}

}  // namespace loam::luanti
