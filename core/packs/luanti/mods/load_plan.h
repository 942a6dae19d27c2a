#pragma once

#include <optional>

#include "core/base/error.h"
#include "core/packs/luanti/mods/installation.h"
#include "core/packs/luanti/mods/mod_folder.h"

namespace loam::luanti {

/// What to load for a world and a stack of packs.
struct LoadPlan {
    /// Each comes after those that it depends on.
    std::vector<Mod> mods;
    /// The games' `textures` folders and the texture packs, with symbolic links resolved. Later ones lie over
    /// earlier ones, and all over the mods' own textures.
    std::vector<std::filesystem::path> texture_folders;
    /// From the game's minetest.conf.
    LuantiSettings settings;
};

/// Returns nothing, with one notice, if the world's game is neither installed nor among `packs`.
[[nodiscard]] std::optional<LoadPlan> plan_load(const std::optional<std::filesystem::path>& world,
                                                const std::vector<std::filesystem::path>& packs,
                                                const Installation& installed, Notices& notices);

}  // namespace loam::luanti
