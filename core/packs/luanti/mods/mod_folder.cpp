#include "core/packs/luanti/mods/mod_folder.h"

#include <algorithm>
#include <set>

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/io/encoding.h"
#include "core/io/files.h"

namespace loam::luanti {
namespace {

bool has_regular_file(const std::filesystem::path& folder, std::string_view name) {
    std::error_code ignored;
    return std::filesystem::is_regular_file(folder / name, ignored);
}

bool is_mod_folder(const std::filesystem::path& folder) {
    return has_regular_file(folder, "init.lua");
}

bool is_marked_modpack(const std::filesystem::path& folder) {
    return has_regular_file(folder, "modpack.conf") || has_regular_file(folder, "modpack.txt");
}

bool holds_mods(const std::filesystem::path& folder) {
    return std::ranges::any_of(list_folder(folder), [](const std::filesystem::path& child) {
        return is_mod_folder(child) || is_marked_modpack(child);
    });
}

/// Old texture packs have no texture_pack.conf, only files named like `default_stone.png`.
bool holds_mod_textures(const std::filesystem::path& folder) {
    std::error_code ignored;
    if (has_regular_file(folder, "pack.mcmeta") || std::filesystem::exists(folder / "assets", ignored)) {
        return false;
    }
    return std::ranges::any_of(list_folder(folder), [](const std::filesystem::path& file) {
        return file.extension() == ".png" && file.stem().string().find('_') != std::string::npos;
    });
}

void add_dependencies(Mod& mod, std::string_view list, char separator, bool optional) {
    for (const std::string_view name : split(list, separator)) {
        if (name.ends_with('?')) {
            mod.optional_depends.emplace_back(trim(name.substr(0, name.size() - 1)));
        } else if (!name.empty()) {
            (optional ? mod.optional_depends : mod.depends).emplace_back(name);
        }
    }
}

Mod read_mod(const std::filesystem::path& folder, const std::filesystem::path& resolved) {
    const LuantiSettings conf = read_conf(folder / "mod.conf");
    Mod mod{.name = luanti_setting(conf, "name"), .folder = resolved};
    if (mod.name.empty()) {
        mod.name = (folder.has_stem() && folder.filename() != "." ? folder : resolved).filename();
    }
    if (conf.contains("depends") || conf.contains("optional_depends")) {
        add_dependencies(mod, luanti_setting(conf, "depends"), ',', false);
        add_dependencies(mod, luanti_setting(conf, "optional_depends"), ',', true);
    } else {
        add_dependencies(mod, read_optional_text(folder / "depends.txt"), '\n', false);
    }
    return mod;
}

/// `visited` ends cycles of symbolic links.
void collect_mods(const std::filesystem::path& folder, std::set<std::filesystem::path>& visited,
                  std::vector<Mod>& mods) {
    std::error_code error;
    const std::filesystem::path resolved = std::filesystem::canonical(folder, error);
    if (error || !visited.insert(resolved).second) {
        return;
    }
    if (is_mod_folder(folder) && !is_marked_modpack(folder)) {
        mods.push_back(read_mod(folder, resolved));
        return;
    }
    std::vector<std::filesystem::path> children = list_folder(folder);
    std::stable_partition(children.begin(), children.end(), is_marked_modpack);
    for (const std::filesystem::path& child : children) {
        if (!child.filename().string().starts_with('.') &&
            (is_mod_folder(child) || is_marked_modpack(child))) {
            collect_mods(child, visited, mods);
        }
    }
}

}  // namespace

FolderKind folder_kind(const std::filesystem::path& folder) {
    if (has_regular_file(folder, "world.mt")) {
        return FolderKind::world;
    }
    if (has_regular_file(folder, "game.conf")) {
        return FolderKind::game;
    }
    if (is_mod_folder(folder) && !is_marked_modpack(folder)) {
        return FolderKind::mod;
    }
    if (is_marked_modpack(folder) || holds_mods(folder)) {
        return FolderKind::modpack;
    }
    return has_regular_file(folder, "texture_pack.conf") || holds_mod_textures(folder)
               ? FolderKind::texture_pack
               : FolderKind::other;
}

std::vector<Mod> find_mods(const std::filesystem::path& folder) {
    std::set<std::filesystem::path> visited;
    std::vector<Mod> mods;
    collect_mods(folder, visited, mods);
    return mods;
}

std::string read_optional_text(const std::filesystem::path& file) try {
    constexpr std::size_t max_text_bytes = 4 << 20;
    // Opening a named pipe would block.
    return has_regular_file(file.parent_path(), file.filename().string())
               ? to_utf8(read_file(file, max_text_bytes))
               : "";
} catch (const Error&) {
    return "";
}

LuantiSettings read_conf(const std::filesystem::path& file) {
    return parse_luanti_settings(read_optional_text(file));
}

}  // namespace loam::luanti
