#include "core/packs/luanti/mods/installation.h"

#include "core/base/text.h"
#include "core/io/files.h"
#include "core/io/folders.h"
#include "core/packs/luanti/mods/mod_folder.h"

namespace loam::luanti {
namespace {

std::string_view without_game_suffix(std::string_view id) {
    constexpr std::string_view suffix = "_game";
    return id.ends_with(suffix) ? id.substr(0, id.size() - suffix.size()) : id;
}

void add_search_path(std::vector<std::filesystem::path>& folders, const char* variable) {
    const std::string value = path_in_variable(variable);
    for (const std::string_view folder : split(value, ':')) {
        if (!folder.empty()) {
            folders.emplace_back(folder);
        }
    }
}

}  // namespace

void Installation::add_data_folder(const std::filesystem::path& folder) {
    game_folders.push_back(folder / "games");
    mod_folders.push_back(folder / "mods");
}

std::optional<std::filesystem::path> Installation::find_game(std::string_view id) const {
    for (const std::filesystem::path& folder : game_folders) {
        for (const std::filesystem::path& game : list_folder(folder)) {
            if (without_game_suffix(game.filename().string()) == without_game_suffix(id) &&
                folder_kind(game) == FolderKind::game) {
                return game;
            }
        }
    }
    return std::nullopt;
}

Installation find_installation() {
    Installation found;
    for (const char* variable : {"LUANTI_GAME_PATH", "MINETEST_GAME_PATH", "MINETEST_SUBGAME_PATH"}) {
        add_search_path(found.game_folders, variable);
    }
    for (const char* variable : {"LUANTI_MOD_PATH", "MINETEST_MOD_PATH"}) {
        add_search_path(found.mod_folders, variable);
    }
    for (const char* variable : {"LUANTI_USER_PATH", "MINETEST_USER_PATH"}) {
        if (const std::filesystem::path folder = path_in_variable(variable); !folder.empty()) {
            found.add_data_folder(folder);
        }
    }
    if (const std::filesystem::path home = path_in_variable("HOME"); !home.empty()) {
        for (const char* folder :
             {".minetest", ".luanti", ".var/app/org.luanti.luanti/.minetest",
              ".var/app/net.minetest.Minetest/.minetest", "snap/luanti/current",
              "snap/luanti/current/.minetest", "snap/minetest/current", "snap/minetest/current/.minetest"}) {
            found.add_data_folder(home / folder);
        }
    }
    for (const char* share : {"/usr/local/share", "/usr/share", "/usr/share/games"}) {
        found.add_data_folder(std::filesystem::path(share) / "luanti");
        found.add_data_folder(std::filesystem::path(share) / "minetest");
    }
    return found;
}

}  // namespace loam::luanti
