#include "core/packs/luanti/mods/load_plan.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "core/base/text.h"
#include "core/packs/luanti/mods/confined_folders.h"

namespace loam::luanti {
namespace {

constexpr std::string_view default_game_id = "minetest";

const Mod* mod_named(const std::vector<Mod>& mods, std::string_view name) {
    const auto found = std::ranges::find(mods, name, &Mod::name);
    return found == mods.end() ? nullptr : &*found;
}

/// A mod replaces an earlier one of the same name.
void lay_mods_over(std::vector<Mod>& mods, const std::vector<Mod>& later) {
    for (const Mod& mod : later) {
        if (const auto same = std::ranges::find(mods, mod.name, &Mod::name); same != mods.end()) {
            *same = mod;
        } else {
            mods.push_back(mod);
        }
    }
}

std::vector<Mod> installed_mods(const Installation& installed) {
    std::vector<Mod> mods;
    for (const std::filesystem::path& folder : installed.mod_folders) {
        std::ranges::move(find_mods(folder), std::back_inserter(mods));
    }
    return mods;
}

/// A portable Luanti keeps `games` and `mods` beside `worlds`.
Installation installation_around(const std::filesystem::path& world, const Installation& installed) {
    std::error_code ignored;
    Installation around;
    around.add_data_folder(std::filesystem::canonical(world, ignored).parent_path().parent_path());
    std::ranges::copy(installed.game_folders, std::back_inserter(around.game_folders));
    std::ranges::copy(installed.mod_folders, std::back_inserter(around.mod_folders));
    return around;
}

/// The installed mods that world.mt enables. One notice lists those that are neither installed nor `present`.
std::vector<Mod> enabled_mods(const LuantiSettings& world_mt, const std::vector<Mod>& present,
                              const Installation& installed, Notices& notices) {
    constexpr std::string_view prefix = "load_mod_";
    const std::vector<Mod> available = installed_mods(installed);
    std::vector<Mod> enabled;
    std::vector<std::string> missing;
    for (const auto& [key, value] : world_mt) {
        // The value is `true`, or the mod's path in newer worlds.
        const std::string state = ascii_lower(value);
        if (!key.starts_with(prefix) || state.empty() || state == "false" || state == "nil") {
            continue;
        }
        const std::string name = key.substr(prefix.size());
        if (const Mod* mod = mod_named(available, name)) {
            enabled.push_back(*mod);
        } else if (mod_named(present, name) == nullptr) {
            missing.push_back(name);
        }
    }
    if (!missing.empty()) {
        constexpr std::size_t max_listed = 5;
        const std::size_t unlisted = missing.size() - std::min(missing.size(), max_listed);
        missing.resize(missing.size() - unlisted);
        notices.push_back(fmt::format(
            "The world uses Luanti mods that are not installed, so their nodes get stand-ins: {}{}.",
            join_names(missing, printable), unlisted > 0 ? fmt::format(" and {} more", unlisted) : ""));
    }
    return enabled;
}

/// Adds the installed mods that `mods` need, and those that they need in turn.
void add_installed_dependencies(std::vector<Mod>& mods, const Installation& installed) {
    std::optional<std::vector<Mod>> available;
    for (std::size_t index = 0; index < mods.size(); ++index) {
        for (const std::string& name : std::vector(mods[index].depends)) {
            if (mod_named(mods, name) != nullptr) {
                continue;
            }
            if (!available) {
                available = installed_mods(installed);
            }
            if (const Mod* mod = mod_named(*available, name)) {
                mods.push_back(*mod);
            }
        }
    }
}

/// Whether packs that come without a game are made for `game`. Texture packs alone are taken to be.
bool is_made_for(const std::vector<Mod>& mods, const std::filesystem::path& game) {
    const std::vector<Mod> of_game = find_mods(game / "mods");
    const auto is_only_in_game = [&](const std::string& name) {
        return mod_named(mods, name) == nullptr && mod_named(of_game, name) != nullptr;
    };
    return mods.empty() || std::ranges::any_of(mods, [&](const Mod& mod) {
               return std::ranges::any_of(mod.depends, is_only_in_game) ||
                      std::ranges::any_of(mod.optional_depends, is_only_in_game);
           });
}

/// Kahn's topological sort. It takes the mod that became ready last, as Luanti does, since many mods rely on
/// that order without declaring it.
std::vector<Mod> in_load_order(const std::vector<Mod>& mods) {
    std::vector<std::size_t> waiting_for(mods.size());
    std::vector<std::vector<std::size_t>> dependents(mods.size());
    std::vector<std::size_t> ready;
    for (std::size_t index = 0; index < mods.size(); ++index) {
        std::set<std::string> names(mods[index].depends.begin(), mods[index].depends.end());
        names.insert(mods[index].optional_depends.begin(), mods[index].optional_depends.end());
        for (const std::string& name : names) {
            if (const Mod* needed = mod_named(mods, name)) {
                dependents[needed - mods.data()].push_back(index);
                ++waiting_for[index];
            }
        }
        if (waiting_for[index] == 0) {
            ready.push_back(index);
        }
    }
    std::vector<Mod> ordered;
    while (ordered.size() < mods.size()) {
        if (ready.empty()) {
            // A cycle is broken at a mod that waits for the fewest. Subtracting one wraps zero to the end.
            const auto fewest =
                std::ranges::min_element(waiting_for, {}, [](std::size_t count) { return count - 1; });
            *fewest = 0;
            ready.push_back(fewest - waiting_for.begin());
        }
        const std::size_t next = ready.back();
        ready.pop_back();
        ordered.push_back(mods[next]);
        for (const std::size_t dependent : dependents[next]) {
            if (waiting_for[dependent] > 0 && --waiting_for[dependent] == 0) {
                ready.push_back(dependent);
            }
        }
    }
    return ordered;
}

/// The user's packs, by kind.
struct SortedPacks {
    std::optional<std::filesystem::path> world;
    std::vector<std::filesystem::path> games;
    std::vector<Mod> mods;
    std::vector<std::filesystem::path> texture_packs;
};

SortedPacks sort_packs(const std::vector<std::filesystem::path>& packs, Notices& notices) {
    SortedPacks sorted;
    for (const std::filesystem::path& pack : packs) {
        switch (folder_kind(pack)) {
        case FolderKind::world:
            sorted.world = pack;
            break;
        case FolderKind::game:
            sorted.games.push_back(pack);
            break;
        case FolderKind::mod:
        case FolderKind::modpack:
            lay_mods_over(sorted.mods, find_mods(pack));
            break;
        case FolderKind::texture_pack:
            sorted.texture_packs.push_back(pack);
            break;
        case FolderKind::other:
            notices.push_back(
                fmt::format("{} is not a Luanti game, mod or texture pack, and was skipped.", pack.string()));
            break;
        }
    }
    return sorted;
}

/// Mods can read the settings, so a link must not bring them from outside the game.
LuantiSettings settings_of_game(const std::filesystem::path& game) {
    std::error_code ignored;
    const std::filesystem::path resolved = std::filesystem::canonical(game, ignored);
    ConfinedFolders folders;
    folders.allow(resolved);
    const std::optional<std::filesystem::path> file = folders.resolve(resolved / "minetest.conf");
    return file ? read_conf(*file) : LuantiSettings{};
}

LoadPlan assemble_plan(const SortedPacks& packs, const std::vector<Mod>& added,
                       const Installation& installed) {
    LoadPlan plan;
    LuantiSettings game_conf;
    const auto add_textures = [&](const std::filesystem::path& folder, const char* child) {
        // A game's `textures` is not resolved, so that a link there cannot lead out of the game.
        std::error_code error;
        if (const std::filesystem::path resolved = std::filesystem::canonical(folder, error); !error) {
            plan.texture_folders.push_back(child != nullptr ? resolved / child : resolved);
        }
    };
    for (const std::filesystem::path& game : packs.games) {
        lay_mods_over(plan.mods, find_mods(game / "mods"));
        add_textures(game, "textures");
        game_conf = read_conf(game / "game.conf");
        plan.settings = settings_of_game(game);
    }
    for (const std::filesystem::path& pack : packs.texture_packs) {
        add_textures(pack, nullptr);
    }
    lay_mods_over(plan.mods, added);
    add_installed_dependencies(plan.mods, installed);
    plan.mods = in_load_order(plan.mods);
    const std::string first = luanti_setting(game_conf, "first_mod");
    const std::string last = luanti_setting(game_conf, "last_mod");
    std::ranges::stable_sort(plan.mods, {},
                             [&](const Mod& mod) { return (mod.name == last) - (mod.name == first); });
    return plan;
}

std::optional<LoadPlan> plan_for_world(const std::filesystem::path& world, SortedPacks packs,
                                       const Installation& installed, Notices& notices) {
    const LuantiSettings world_mt = read_conf(world / "world.mt");
    if (packs.games.empty()) {
        std::string id = luanti_setting(world_mt, "gameid");
        id = id.empty() ? default_game_id : id;
        std::error_code ignored;
        const std::optional<std::filesystem::path> game =
            std::filesystem::is_directory(world / "game", ignored) ? world / "game" : installed.find_game(id);
        if (!game) {
            notices.push_back(
                fmt::format("The Luanti game \"{}\" is not installed, so nodes get stand-ins. "
                            "Install it, or add its folder as a pack.",
                            printable(id)));
            return std::nullopt;
        }
        packs.games.push_back(*game);
    }
    std::vector<Mod> added = find_mods(world / "worldmods");
    lay_mods_over(added, packs.mods);
    std::vector<Mod> present = added;
    for (const std::filesystem::path& game : packs.games) {
        lay_mods_over(present, find_mods(game / "mods"));
    }
    for (Mod& mod : enabled_mods(world_mt, present, installed, notices)) {
        if (mod_named(added, mod.name) == nullptr) {
            added.push_back(std::move(mod));
        }
    }
    return assemble_plan(packs, added, installed);
}

}  // namespace

std::optional<LoadPlan> plan_load(const std::optional<std::filesystem::path>& world,
                                  const std::vector<std::filesystem::path>& packs,
                                  const Installation& installed, Notices& notices) {
    SortedPacks sorted = sort_packs(packs, notices);
    if (const std::optional<std::filesystem::path> chosen = sorted.world ? sorted.world : world) {
        return plan_for_world(*chosen, sorted, installation_around(*chosen, installed), notices);
    }
    if (sorted.games.empty() && !(sorted.mods.empty() && sorted.texture_packs.empty())) {
        std::vector<Mod> needed = sorted.mods;
        add_installed_dependencies(needed, installed);
        if (const auto game = installed.find_game(default_game_id); game && is_made_for(needed, *game)) {
            sorted.games.push_back(*game);
        }
    }
    return assemble_plan(sorted, sorted.mods, installed);
}

}  // namespace loam::luanti
