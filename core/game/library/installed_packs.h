#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <vector>

namespace loam {

/// A game's jar, or a resource pack, that a launcher has installed.
struct InstalledPack {
    std::filesystem::path path;
    /// Such as "Minecraft 1.21.4".
    std::string label;
    bool is_game = false;
    /// The data version of a game that is a release from 1.13 on, or zero.
    int version = 0;
};

/// The games, the newest first and each version once, and then the resource packs. Waits on the disk.
[[nodiscard]] std::vector<InstalledPack> find_installed_packs();

/// The game that suits a world of this data version best: the oldest that is no older, or else the newest. A
/// version of zero stands for any. Null if there is no game.
[[nodiscard]] const InstalledPack* game_for_version(std::span<const InstalledPack> installed, int version);

}  // namespace loam
