#pragma once

#include <filesystem>
#include <optional>
#include <set>

namespace loam::luanti {

/// The only folders from which a pack may read.
class ConfinedFolders {
public:
    /// `folder` is absolute, and its symbolic links are resolved.
    void allow(const std::filesystem::path& folder) { folders_.insert(folder); }

    /// Resolves `..` and symbolic links. Returns nothing unless the result exists and is in an allowed
    /// folder.
    [[nodiscard]] std::optional<std::filesystem::path> resolve(const std::filesystem::path& path) const;

private:
    std::set<std::filesystem::path> folders_;
};

}  // namespace loam::luanti
