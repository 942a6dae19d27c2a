#pragma once

#include <string>

#include "core/game/game_files.h"
#include "core/io/luanti_settings.h"
#include "core/world/base.h"

// What a Luanti world says of itself outside its map.

namespace loam {

inline constexpr const char* luanti_map_name = "map.sqlite";

/// A missing file has no settings. Throws Error if it cannot be read.
[[nodiscard]] LuantiSettings read_luanti_settings(const GameFiles& files, const std::string& name);

/// Reads world.mt. Throws Error if there is none, or if the map is not in SQLite.
[[nodiscard]] LuantiSettings read_world_mt(const GameFiles& files);

[[nodiscard]] bool is_minetest_game(const LuantiSettings& world_mt);

/// A player who cannot be read is left out.
[[nodiscard]] GameInfo read_luanti_info(const GameFiles& files, const LuantiSettings& world_mt);

}  // namespace loam
