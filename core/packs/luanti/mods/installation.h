#pragma once

#include <filesystem>
#include <optional>
#include <string_view>
#include <vector>

namespace loam::luanti {

/// The folders that hold installed games, and those that hold installed mods. Earlier ones take precedence,
/// and any may be missing.
struct Installation {
    std::vector<std::filesystem::path> game_folders;
    std::vector<std::filesystem::path> mod_folders;

    /// Appends the `games` and `mods` of one of Luanti's data folders.
    void add_data_folder(const std::filesystem::path& folder);

    /// As in Luanti, `minetest` and `minetest_game` are the same id.
    [[nodiscard]] std::optional<std::filesystem::path> find_game(std::string_view id) const;
};

/// The folders in Luanti's environment variables, the user's, Flatpak's, Snap's and the system's.
[[nodiscard]] Installation find_installation();

}  // namespace loam::luanti
