#include "core/game/luanti/world_settings.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "core/base/text.h"
#include "core/game/luanti/live_database.h"
#include "core/io/files.h"

namespace loam {
namespace {

constexpr std::size_t max_luanti_settings_bytes = 16 << 20;
/// Players' positions are stored in tenths of a node.
constexpr double player_units_per_node = 10;

/// The view of a player whose feet are at "(X, Y, Z)", with or without the parentheses.
std::optional<Viewpoint> luanti_view(std::string_view position, double units_per_node,
                                     std::string_view yaw = {}, std::string_view pitch = {}) {
    constexpr double eye_height = 1.625;
    constexpr double map_radius = 32'768;
    if (position.starts_with('(') && position.ends_with(')')) {
        position = position.substr(1, position.size() - 2);
    }
    std::vector<double> feet;
    for (const std::string_view text : split(position, ',')) {
        feet.push_back(parse_real(text).value_or(HUGE_VAL) / units_per_node + 0.5);
    }
    if (feet.size() != 3 ||
        !std::ranges::all_of(feet, [&](double along) { return std::abs(along) < map_radius; }) ||
        feet[1] < world_bottom || feet[1] > world_top) {
        return std::nullopt;
    }
    // Luanti's yaw turns to the left, and its pitch down.
    const auto angle = [](std::string_view text) {
        const double degrees = parse_real(text).value_or(0);
        return std::isfinite(degrees) ? 0 - std::remainder(degrees, 360) : 0;
    };
    return Viewpoint{feet[0], feet[1] + eye_height, -feet[2], angle(yaw),
                     std::clamp(angle(pitch), -90.0, 90.0)};
}

std::optional<Viewpoint> player_in_database(const GameFiles& files) try {
    const std::string name = "players.sqlite";
    std::optional<Viewpoint> view;
    if (files.status(name)) {
        LiveDatabase(files.path_on_disk(name), files.path() / name)
            .read([&](sql::Database& database, MapTable&) {
                sql::Statement player(database,
                                      "SELECT posX || ',' || posY || ',' || posZ, yaw, pitch FROM player "
                                      "ORDER BY name = 'singleplayer' DESC, modification_date DESC LIMIT 1");
                if (player.next()) {
                    view = luanti_view(player.text(0), player_units_per_node, player.text(1), player.text(2));
                }
            });
    }
    return view;
} catch (const Error&) {
    return std::nullopt;
}

std::optional<Viewpoint> player_in_folder(const GameFiles& files) try {
    std::vector<std::string> names = files.list("players");
    std::erase_if(names, [](const std::string& name) { return name.ends_with('/'); });
    const auto latest = std::ranges::max_element(names, {}, [&](const std::string& name) {
        return std::pair(name == "singleplayer",
                         files.status("players/" + name).value_or(GameFiles::Status()).modified);
    });
    if (latest == names.end()) {
        return std::nullopt;
    }
    const LuantiSettings player = read_luanti_settings(files, "players/" + *latest);
    return luanti_view(luanti_setting(player, "position"), player_units_per_node,
                       luanti_setting(player, "yaw"), luanti_setting(player, "pitch"));
} catch (const Error&) {
    return std::nullopt;
}

/// It is a setting of the server, whose file is in the world's folder or beside `worlds`.
std::optional<Viewpoint> static_spawn_point(const GameFiles& files, const LuantiSettings& world_mt) try {
    constexpr std::string_view key = "static_spawnpoint";
    std::string point = luanti_setting(world_mt, key);
    if (point.empty()) {
        point = luanti_setting(read_luanti_settings(files, "minetest.conf"), key);
    }
    if (const std::filesystem::path worlds = files.path().parent_path();
        point.empty() && worlds.filename() == "worlds") {
        point = luanti_setting(parse_luanti_settings(read_file(worlds.parent_path() / "minetest.conf",
                                                               max_luanti_settings_bytes)),
                               key);
    }
    return luanti_view(point, 1);
} catch (const Error&) {
    return std::nullopt;
}

}  // namespace

LuantiSettings read_luanti_settings(const GameFiles& files, const std::string& name) {
    return parse_luanti_settings(files.read(name, max_luanti_settings_bytes).value_or(""));
}

LuantiSettings read_world_mt(const GameFiles& files) {
    if (!files.status("world.mt")) {
        throw Error(files.path(), "it is not a Luanti world, since it has no world.mt");
    }
    LuantiSettings settings = read_luanti_settings(files, "world.mt");
    if (const std::string backend = luanti_setting(settings, "backend");
        !backend.empty() && backend != "sqlite3") {
        throw Error(files.path() / "world.mt",
                    fmt::format("the map's backend is {}, and Loam reads only sqlite3. To convert it, run "
                                "\"luanti --server --world FOLDER --migrate sqlite3\"",
                                printable(backend)));
    }
    return settings;
}

bool is_minetest_game(const LuantiSettings& world_mt) {
    const std::string game = luanti_setting(world_mt, "gameid");
    return game == "minetest" || game == "minetest_game";
}

GameInfo read_luanti_info(const GameFiles& files, const LuantiSettings& world_mt) {
    GameInfo info{.game = Game::luanti,
                  .path = files.path(),
                  .is_zip = files.is_zip(),
                  .name = printable(luanti_setting(world_mt, "world_name")),
                  .version = is_minetest_game(world_mt) ? "Minetest Game"
                                                        : printable(luanti_setting(world_mt, "gameid")),
                  .seed = luanti_setting(read_luanti_settings(files, "map_meta.txt"), "seed"),
                  .dimension = "overworld",
                  .dimensions = {"overworld"},
                  .player = player_in_database(files)};
    if (info.name.empty()) {
        info.name = files.is_zip() ? files.path().stem() : files.path().filename();
    }
    info.player = info.player ? info.player : player_in_folder(files);
    info.player = info.player ? info.player : static_spawn_point(files, world_mt);
    // The game writes env_meta.txt whenever it saves. Loam writes neither that nor world.mt.
    const std::optional<GameFiles::Status> saved = files.status("env_meta.txt");
    info.played = (saved ? saved : files.status("world.mt")).value_or(GameFiles::Status()).modified;
    return info;
}

}  // namespace loam
