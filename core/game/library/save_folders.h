#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

// Where games and their launchers keep saves on Linux.

namespace loam {

/// Where a launcher of Minecraft would keep its files.
struct Launcher {
    std::filesystem::path root;
    /// Empty for the usual one.
    std::string name;
    /// The settings file of MultiMC or one of its forks. Empty for the official launcher.
    std::string settings;
};

/// They need not exist.
[[nodiscard]] std::vector<Launcher> minecraft_launchers();

/// A folder whose subfolders are worlds.
struct SaveFolder {
    std::filesystem::path path;
    /// For people, such as "Prism Launcher: Skyblock". Empty for a game's usual folder.
    std::string source;
};

/// Returns those that exist, each once. Follows `HOME`, `XDG_DATA_HOME`, the launchers' own variables, and
/// the folders that their settings name. Waits on the disk, and never throws for a bad file.
[[nodiscard]] std::vector<SaveFolder> save_folders();

/// The value of a key in a settings file of MultiMC or one of its forks, or empty.
[[nodiscard]] std::string launcher_setting(std::string_view file, std::string_view key);

/// The subfolders of `folder`, sorted. One that cannot be read has none.
[[nodiscard]] std::vector<std::filesystem::path> subfolders_of(const std::filesystem::path& folder);

}  // namespace loam
