#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "core/base/error.h"
#include "core/blocks/block_pack.h"
#include "core/packs/luanti/mods/installation.h"
#include "core/packs/luanti/script/script_limits.h"

namespace loam {

struct LuantiSources {
    /// A world's folder, which says what game and mods to load.
    std::optional<std::filesystem::path> world;
    /// Games, mods, modpacks and texture packs; later ones lie over earlier ones. A game replaces the world's
    /// game, and a world's folder replaces `world`.
    std::vector<std::filesystem::path> packs;
    luanti::Installation installed = luanti::find_installation();
    luanti::ScriptLimits limits;
};

/// Runs the mods in a sandbox, and reads the files that their nodes use. Null if there is no mod to run, and
/// then with a notice if the world's game is not installed.
[[nodiscard]] PackPtr load_luanti_pack(const LuantiSources& sources, Notices& notices);

/// Whether `path` is a folder that LuantiSources::packs may hold.
[[nodiscard]] bool is_luanti_pack(const std::filesystem::path& path);

}  // namespace loam
